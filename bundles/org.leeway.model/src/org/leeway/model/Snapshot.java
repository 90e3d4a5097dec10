package org.leeway.model;

import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.base.Model;

/** A copy of a model and all that it links to, made by {@link Snapshots#copy}. */
public final class Snapshot<M extends Model> {
  private final Map<EObject, EObject> copies;
  private final Map<EObject, EObject> originals = new HashMap<>();
  private final M model;

  Snapshot(M original, Map<EObject, EObject> copies) {
    this.copies = copies;
    copies.forEach((from, to) -> originals.put(to, from));
    this.model = counterpart(copies, original).orElseThrow();
  }

  /** The copy of the model. */
  public M model() {
    return model;
  }

  /** The copy of an object; empty if it was not there when the snapshot was taken. */
  public <T extends EObject> Optional<T> copyOf(T original) {
    return counterpart(copies, original);
  }

  /**
   * The object that a copy was made from. The user may have changed or deleted it since.
   *
   * @throws NoSuchElementException if the object is not part of this snapshot
   */
  public <T extends EObject> T originalOf(T copy) {
    return counterpart(originals, copy).orElseThrow();
  }

  @SuppressWarnings("unchecked") // A copy has the class of its original.
  private static <T extends EObject> Optional<T> counterpart(Map<EObject, EObject> map, T object) {
    return Optional.ofNullable((T) map.get(object));
  }
}
