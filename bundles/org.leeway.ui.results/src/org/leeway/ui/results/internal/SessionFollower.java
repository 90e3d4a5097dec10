package org.leeway.ui.results.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;

/** Calls a view back, once for each burst, when the active session is another or has changed. */
public final class SessionFollower {
  private final Control owner;
  private final Runnable update;
  private final Change[] kinds;
  private Optional<ModelSession> session = Optional.empty();
  private @Nullable Menu subscription;
  private boolean pending;

  public SessionFollower(IWorkbenchPage page, Control owner, Runnable update, Change... kinds) {
    this.owner = owner;
    this.update = update;
    this.kinds = kinds.clone();
    owner.addDisposeListener(event -> unsubscribe());
    ActiveSession.follow(page, owner, this::switchTo);
  }

  public Optional<ModelSession> session() {
    return session;
  }

  private void switchTo(Optional<ModelSession> next) {
    unsubscribe();
    session = next;
    // A session listens for as long as a widget lives, and a menu is one that nobody sees.
    Menu token = new Menu(owner.getShell(), SWT.POP_UP);
    subscription = token;
    next.ifPresent(active -> active.listen(token, this::changed, kinds));
    changed();
  }

  private void unsubscribe() {
    Menu token = subscription;
    if (token != null) {
      token.dispose();
    }
  }

  private void changed() {
    if (!pending) {
      pending = true;
      owner
          .getDisplay()
          .asyncExec(
              () -> {
                pending = false;
                if (!owner.isDisposed()) {
                  update.run();
                }
              });
    }
  }
}
