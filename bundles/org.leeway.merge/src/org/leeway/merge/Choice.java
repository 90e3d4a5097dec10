package org.leeway.merge;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.merge.internal.Settlement;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.Model;

/** A way to settle a conflict that a merge left in a model. */
public enum Choice {
  /** What the branch that was merged into had. */
  OURS,
  /** What the branch that was merged in had. */
  THEIRS,
  /** What the model has now, which the user may have edited. */
  CURRENT;

  /** The element that a conflict in a file is about, unless it has gone or been retyped since. */
  public static Optional<EObject> subject(Conflict conflict) {
    return settlement(conflict, SettingSyntax.UNKNOWN).subject(conflict);
  }

  /** What this side has, on one line; empty if there is no value to show. */
  public String describe(Conflict conflict) {
    return this == CURRENT ? "" : Settlement.describe(conflict, side(conflict));
  }

  /** Whether a conflict in a file can be settled this way. {@link #CURRENT} always can. */
  public boolean canSettle(Conflict conflict) {
    return this == CURRENT
        || settlement(conflict, SettingSyntax.UNKNOWN).change(conflict, side(conflict)).isPresent();
  }

  /**
   * Changes the model accordingly and removes the conflict. A deleted element takes its wires and
   * correlations along, and the formulas of the file follow a name.
   *
   * @throws IllegalArgumentException unless this {@link #canSettle can settle} the conflict
   */
  public void settle(Conflict conflict, SettingSyntax syntax) {
    if (this != CURRENT) {
      settlement(conflict, syntax)
          .change(conflict, side(conflict))
          .orElseThrow(() -> new IllegalArgumentException(this + " cannot settle " + conflict))
          .run();
    }
    EcoreUtil.remove(conflict);
  }

  private @Nullable String side(Conflict conflict) {
    return this == OURS ? conflict.getOurs() : conflict.getTheirs();
  }

  private static Settlement settlement(Conflict conflict, SettingSyntax syntax) {
    return new Settlement((Model) EcoreUtil.getRootContainer(conflict), syntax);
  }
}
