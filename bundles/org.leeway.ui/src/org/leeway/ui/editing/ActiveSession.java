package org.leeway.ui.editing;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Finds and follows the session of the editor that is on top. */
public final class ActiveSession {
  private final IWorkbenchPage page;
  private final Widget owner;
  private final Consumer<Optional<ModelSession>> follower;
  private final IPropertyListener onInput = (source, property) -> updateLater();
  private Optional<IEditorPart> editor = Optional.empty();
  private Optional<ModelSession> session = Optional.empty();

  private ActiveSession(
      IWorkbenchPage page, Widget owner, Consumer<Optional<ModelSession>> follower) {
    this.page = page;
    this.owner = owner;
    this.follower = follower;
  }

  /** The session of a page's active editor; empty for other editors and for unreadable files. */
  public static Optional<ModelSession> of(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor())
        .map(part -> part.getAdapter(ModelSession.class));
  }

  /** Tells a follower the active session now and at each change, until its owner is disposed of. */
  public static void follow(
      IWorkbenchPage page, Widget owner, Consumer<Optional<ModelSession>> follower) {
    new ActiveSession(page, owner, follower).start();
  }

  private void start() {
    IPartListener2 parts = new Parts();
    page.addPartListener(parts);
    owner.addDisposeListener(
        event -> {
          page.removePartListener(parts);
          editor.ifPresent(part -> part.removePropertyListener(onInput));
        });
    watchEditor();
    session = of(page);
    follower.accept(session);
  }

  private void watchEditor() {
    editor.ifPresent(part -> part.removePropertyListener(onInput));
    editor = Optional.ofNullable(page.getActiveEditor());
    editor.ifPresent(part -> part.addPropertyListener(onInput));
  }

  private void update() {
    if (!owner.isDisposed()) {
      watchEditor();
      Optional<ModelSession> now = of(page);
      if (!now.equals(session)) {
        session = now;
        follower.accept(now);
      }
    }
  }

  // The page still names an editor as the active one while it closes.
  private void updateLater() {
    owner.getDisplay().asyncExec(this::update);
  }

  @NonNullByDefault({})
  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      updateLater();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      updateLater();
    }
  }
}
