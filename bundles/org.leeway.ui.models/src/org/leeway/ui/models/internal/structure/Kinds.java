package org.leeway.ui.models.internal.structure;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.base.BasePackage;

/** Makes the parts of models, of whichever kinds their metamodels have. */
public final class Kinds {
  private Kinds() {}

  /** A new element with the parts that it must have, where there is no choice about them. */
  public static EObject create(EClass kind) {
    EObject made = EcoreUtil.create(kind);
    for (EReference role : kind.getEAllContainments()) {
      if (role.isRequired() && !role.isMany() && of(role).size() == 1) {
        made.eSet(role, create(of(role).get(0)));
      }
    }
    return made;
  }

  /** The roles in which a kind holds parts. A merge's conflicts have a page of their own. */
  static List<EReference> roles(EClass kind) {
    return kind.getEAllContainments().stream()
        .filter(role -> role != BasePackage.Literals.MODEL__CONFLICTS)
        .toList();
  }

  /** The kinds of element that a containment can hold. */
  static List<EClass> of(EReference role) {
    EClass type = role.getEReferenceType();
    return type.getEPackage().getEClassifiers().stream()
        .filter(
            each -> each instanceof EClass kind && !kind.isAbstract() && type.isSuperTypeOf(kind))
        .map(EClass.class::cast)
        .toList();
  }

  /** The features that are typed in or chosen: the name first and the description last. */
  static List<EStructuralFeature> values(EClass kind) {
    return kind.getEAllStructuralFeatures().stream()
        .filter(
            each -> each.isChangeable() && !each.isTransient() && each != kind.getEIDAttribute())
        .filter(each -> !(each instanceof EReference role && role.isContainment()))
        .sorted(
            Comparator.comparing(each -> each == BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION))
        .toList();
  }

  /** An element of another kind, with copies of all that the two kinds have in common. */
  static EObject convert(EObject old, EClass kind) {
    EObject copy = EcoreUtil.copy(old);
    EObject made = create(kind);
    for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
      if (old.eClass().getEAllStructuralFeatures().contains(feature) && copy.eIsSet(feature)) {
        Object value = copy.eGet(feature);
        made.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      }
    }
    return made;
  }
}
