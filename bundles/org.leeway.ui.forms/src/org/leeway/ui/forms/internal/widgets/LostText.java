package org.leeway.ui.forms.internal.widgets;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;

/** Tells the user of a refused text whose field is gone, so that it does not vanish in silence. */
final class LostText {
  private LostText() {}

  static void report(Control leaving, Field field, String text, Fault refusal) {
    Shell window = leaving.getShell();
    String message = field.label() + ": " + Labels.quote(text) + "\n\n" + refusal.message();
    window
        .getDisplay()
        .asyncExec(
            () -> {
              if (!window.isDisposed()) {
                MessageDialog.openWarning(window, "Not Stored", Note.literal(message));
              }
            });
  }
}
