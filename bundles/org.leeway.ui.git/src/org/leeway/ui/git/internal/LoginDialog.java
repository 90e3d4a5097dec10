package org.leeway.ui.git.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.leeway.git.Logins;
import org.leeway.ui.internal.Texts;

/** Asks for a user name and password, which are used for one pull or push. */
final class LoginDialog extends Dialog {
  private final String address;
  private Supplier<Optional<Logins.Login>> typed = Optional::empty;
  private Optional<Logins.Login> login = Optional.empty();

  private LoginDialog(Shell window, String address) {
    super(window);
    this.address = address;
  }

  /** Logins for a job, which waits while the user types. */
  static Logins logins(Shell window) {
    return address ->
        window.isDisposed()
            ? Optional.empty()
            : window
                .getDisplay()
                .syncCall(
                    () -> {
                      LoginDialog dialog = new LoginDialog(window, address);
                      dialog.open();
                      return dialog.login;
                    });
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Log In");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Label intro = new Label(area, SWT.WRAP);
    intro.setText(
        Texts.literal(address + " asks you to log in. Leeway does not store the password."));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(intro);
    Text user = CommitDialog.field(area, "&User", "", SWT.SINGLE);
    Text password = CommitDialog.field(area, "&Password or token", "", SWT.PASSWORD);
    typed = () -> Optional.of(new Logins.Login(user.getText(), password.getTextChars()));
    return area;
  }

  @Override
  protected void okPressed() {
    login = typed.get();
    super.okPressed();
  }
}
