package org.leeway.ui.internal.commands;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.leeway.ui.editing.ModelSession;

/** Tells whether Save has anything to do: stored edits, or text that is still being typed. */
final class UnsavedWork {
  private final Runnable changed;
  private final IPropertyListener onProperty;
  private boolean typing;

  /** Watches a window for as long as it lasts, and calls back when the answer may be another. */
  UnsavedWork(Shell window, Runnable changed) {
    this.changed = changed;
    onProperty = (editor, property) -> changed.run();
    Display display = window.getDisplay();
    Listener onModify =
        event -> {
          if (event.widget instanceof Control field
              && field.getShell() == window
              && field.isFocusControl()) {
            setTyping(true);
          }
        };
    // A field stores its text when it is left.
    Listener onLeave = event -> setTyping(false);
    display.addFilter(SWT.Modify, onModify);
    display.addFilter(SWT.FocusOut, onLeave);
    window.addDisposeListener(
        event -> {
          display.removeFilter(SWT.Modify, onModify);
          display.removeFilter(SWT.FocusOut, onLeave);
        });
  }

  /** Whether an editor has any. The editor is watched from then on. */
  boolean isIn(IEditorPart editor) {
    editor.addPropertyListener(onProperty);
    return editor.isDirty() || typing && editor.getAdapter(ModelSession.class) != null;
  }

  /** Notes that the fields have stored what was typed. */
  void committed() {
    setTyping(false);
  }

  private void setTyping(boolean now) {
    if (typing != now) {
      typing = now;
      changed.run();
    }
  }
}
