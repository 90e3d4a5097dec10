package org.leeway.ui.workflow.internal.input;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.leeway.ui.editing.Icon;

/**
 * Something that the tool bar, the context menu and a key all offer.
 *
 * @param keys the key as menus name it; one character makes it a key of the canvas
 */
public record Choice(
    String label, String keys, Optional<Icon> icon, BooleanSupplier enabled, Runnable action) {
  /** A choice that is always on offer, and has no icon. */
  public static Choice of(String label, String keys, Runnable action) {
    return new Choice(label, keys, Optional.empty(), () -> true, action);
  }

  /** The same with an icon. */
  public Choice with(Icon picture) {
    return new Choice(label, keys, Optional.of(picture), enabled, action);
  }

  /** The same, on offer only at times. */
  public Choice when(BooleanSupplier condition) {
    return new Choice(label, keys, icon, condition, action);
  }

  /** Does it, if it is on offer. */
  public void run() {
    if (enabled.getAsBoolean()) {
      action.run();
    }
  }
}
