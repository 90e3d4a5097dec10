package org.leeway.ui.internal.editor;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.editing.EditorPage;

/** Cut, copy, paste, delete or select all: for the text field with the focus, or else the page. */
final class EditHandler extends AbstractHandler {
  private static final Map<EditAction, String> COMMANDS =
      Map.of(
          EditAction.CUT, IWorkbenchCommandConstants.EDIT_CUT,
          EditAction.COPY, IWorkbenchCommandConstants.EDIT_COPY,
          EditAction.PASTE, IWorkbenchCommandConstants.EDIT_PASTE,
          EditAction.DELETE, IWorkbenchCommandConstants.EDIT_DELETE,
          EditAction.SELECT_ALL, IWorkbenchCommandConstants.EDIT_SELECT_ALL);

  private final EditAction action;
  private final Supplier<Optional<EditorPage>> page;

  private EditHandler(EditAction action, Supplier<Optional<EditorPage>> page) {
    this.action = action;
    this.page = page;
  }

  static void install(IWorkbenchPartSite site, Supplier<Optional<EditorPage>> page) {
    IHandlerService handlers = Objects.requireNonNull(site.getService(IHandlerService.class));
    COMMANDS.forEach((action, id) -> handlers.activateHandler(id, new EditHandler(action, page)));
  }

  @Override
  public boolean isEnabled() {
    return work().isPresent();
  }

  /** A key that is not handled here goes on to the control. */
  @Override
  public boolean isHandled() {
    return isEnabled();
  }

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    work().ifPresent(Runnable::run);
    return null;
  }

  private Optional<Runnable> work() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus instanceof Text text) {
      return inField(text::cut, text::copy, text::paste, text::selectAll);
    }
    if (focus instanceof StyledText text) {
      return inField(text::cut, text::copy, text::paste, text::selectAll);
    }
    if (focus instanceof Combo combo) {
      Runnable selectAll = () -> combo.setSelection(new Point(0, combo.getText().length()));
      return inField(combo::cut, combo::copy, combo::paste, selectAll);
    }
    return page.get().flatMap(each -> each.handler(action));
  }

  private Optional<Runnable> inField(Runnable cut, Runnable copy, Runnable paste, Runnable all) {
    return switch (action) {
      case CUT -> Optional.of(cut);
      case COPY -> Optional.of(copy);
      case PASTE -> Optional.of(paste);
      case SELECT_ALL -> Optional.of(all);
      case DELETE -> Optional.empty();
    };
  }
}
