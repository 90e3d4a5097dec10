package org.leeway.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;

/** Reflective walks over model objects. */
public final class Trees {
  private Trees() {}

  /** The root and all that it contains, in the order of the file. */
  public static List<EObject> all(EObject root) {
    List<EObject> all = new ArrayList<>();
    all.add(root);
    root.eAllContents().forEachRemaining(all::add);
    return all;
  }

  /** The references of an object that are links, as opposed to its children and its parent. */
  public static List<EReference> linkFeatures(EObject object) {
    return object.eClass().getEAllReferences().stream()
        .filter(reference -> !reference.isContainment() && !reference.isTransient())
        .toList();
  }

  /** The values of a reference. Only with {@code resolve} are linked files loaded. */
  public static List<EObject> values(EObject object, EReference reference, boolean resolve) {
    Object value = object.eGet(reference, resolve);
    if (value instanceof InternalEList<?> list) {
      return List.of(resolve ? list.toArray(new EObject[0]) : list.basicToArray(new EObject[0]));
    }
    return value == null ? List.of() : List.of((EObject) value);
  }

  /** Sets a single-valued reference, or appends to a many-valued one. */
  @SuppressWarnings("unchecked")
  public static void add(EObject object, EReference reference, EObject value) {
    if (reference.isMany()) {
      ((InternalEList<EObject>) object.eGet(reference, false)).addUnique(value);
    } else {
      object.eSet(reference, value);
    }
  }
}
