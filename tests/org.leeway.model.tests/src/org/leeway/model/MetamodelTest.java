package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.base.BasePackage;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.internal.Trees;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.model.workflow.WorkflowPackage;

class MetamodelTest {
  private static final List<EPackage> METAMODELS =
      List.of(
          BasePackage.eINSTANCE,
          EnvironmentPackage.eINSTANCE,
          TurbinePackage.eINSTANCE,
          UncertaintyPackage.eINSTANCE,
          WorkflowPackage.eINSTANCE);

  private static <T> List<T> all(Class<T> kind) {
    return METAMODELS.stream()
        .flatMap(metamodel -> Trees.all(metamodel).stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Test
  void everyElementIsDocumented() {
    for (ENamedElement element : all(ENamedElement.class)) {
      String text = EcoreUtil.getDocumentation(element);
      assertTrue(text != null && text.endsWith("."), EcoreUtil.getURI(element).toString());
    }
  }

  @Test
  void everyNumberHasAUnitARangeAndAnIdToPointAt() {
    for (EAttribute attribute : all(EAttribute.class)) {
      String name = EcoreUtil.getURI(attribute).toString();
      Optional<QuantitySpec> spec = QuantitySpec.of(attribute);
      assertEquals(
          attribute.getEType() == BasePackage.Literals.QUANTITY_TEXT, spec.isPresent(), name);
      if (spec.isPresent()) {
        assertTrue(spec.get().lowerSi() < spec.get().upperSi(), name);
        assertTrue(
            BasePackage.Literals.ELEMENT.isSuperTypeOf(attribute.getEContainingClass()), name);
        if (attribute.getDefaultValueLiteral() != null) {
          assertDoesNotThrow(() -> spec.get().toSi(attribute.getDefaultValueLiteral()), name);
        }
      }
    }
  }

  /** The reader and writer handle only these, and would drop a typed default otherwise. */
  @Test
  void everyAttributeIsOneTextOrChoice() {
    for (EAttribute attribute : all(EAttribute.class)) {
      String name = EcoreUtil.getURI(attribute).toString();
      assertFalse(attribute.isMany(), name);
      assertTrue(
          attribute.getEType() instanceof EEnum
              || attribute.getEType().getInstanceClass() == String.class,
          name);
      assertEquals(attribute.getDefaultValue() != null, attribute.isUnsettable(), name);
    }
  }

  /** As when a user has just added a part in an editor. */
  @Test
  void everyClassCanBeValidatedAndSavedWhileEmpty(@TempDir Path folder) throws IOException {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    Set<EClass> made = new HashSet<>();
    for (int variant = 0; variant < 9; variant++) {
      study.getModels().clear();
      fill(study, variant, new HashSet<>(), made);
      Path file = folder.resolve("study.leeway");
      ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, study));
      assertFalse(ModelValidator.validate(study).isEmpty());
      assertTrue(EcoreUtil.equals(study, ModelFiles.load(file)));
    }
    for (EClass type : all(EClass.class)) {
      assertEquals(isStored(type), made.contains(type), type.getName());
    }
  }

  private static boolean isStored(EClass type) {
    return !type.isAbstract() && !type.isSuperTypeOf(BasePackage.Literals.MODEL);
  }

  private static void fill(EObject parent, int variant, Set<EClass> above, Set<EClass> made) {
    made.add(parent.eClass());
    if (!above.add(parent.eClass())) {
      return;
    }
    for (EReference part : parent.eClass().getEAllContainments()) {
      List<EClass> kinds =
          all(EClass.class).stream()
              .filter(type -> isStored(type) && part.getEReferenceType().isSuperTypeOf(type))
              .toList();
      for (EClass kind : part.isMany() ? kinds : List.of(kinds.get(variant % kinds.size()))) {
        EObject child = EcoreUtil.create(kind);
        Trees.add(parent, part, child);
        fill(child, kinds.size() > 1 && !part.isMany() ? variant / 3 : variant, above, made);
      }
    }
    above.remove(parent.eClass());
  }
}
