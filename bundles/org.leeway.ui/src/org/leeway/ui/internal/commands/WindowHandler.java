package org.leeway.ui.internal.commands;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** A command of the window, whose enablement and label follow the active session. */
final class WindowHandler extends AbstractHandler implements IElementUpdater {
  private final BooleanSupplier enabled;
  private final Runnable work;
  private final Optional<Supplier<String>> label;
  private String shownLabel = "";

  WindowHandler(BooleanSupplier enabled, Runnable work, Optional<Supplier<String>> label) {
    this.enabled = enabled;
    this.work = work;
    this.label = label;
  }

  /** Looks at the session again, and says whether the label is another. */
  boolean refresh() {
    setBaseEnabled(enabled.getAsBoolean());
    String before = shownLabel;
    shownLabel = label.map(Supplier::get).orElse("");
    return !shownLabel.equals(before);
  }

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    if (enabled.getAsBoolean()) {
      work.run();
    }
    return null;
  }

  @Override
  @NonNullByDefault({})
  @SuppressWarnings("rawtypes") // The platform's interface has the raw type.
  public void updateElement(UIElement element, Map parameters) {
    if (!shownLabel.isEmpty()) {
      element.setText(shownLabel);
      element.setTooltip(shownLabel);
    }
  }
}
