package org.leeway.sirius.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.leeway.install.internal.InstallException;
import org.leeway.install.internal.SiriusInstaller;
import org.leeway.install.internal.Sites;

/** Installs Sirius from the workbench. */
final class Installation {
  private static final String TITLE = "Install Sirius";

  private Installation() {}

  /** Asks for the sites until Sirius is installed or the user gives up, and offers a restart. */
  static void offer(Shell shell) {
    String sites = String.join("\n", Sites.OFFICIAL);
    while (true) {
      InputDialog dialog = new SitesDialog(shell, sites);
      if (dialog.open() != Window.OK) {
        return;
      }
      sites = dialog.getValue();
      if (install(shell, sites.lines().filter(line -> !line.isBlank()).toList())) {
        String question =
            "Sirius is installed. Restart Leeway now? Then choose Open with Sirius again.";
        if (MessageDialog.openQuestion(shell, TITLE, question)) {
          PlatformUI.getWorkbench().restart();
        }
        return;
      }
    }
  }

  private static boolean install(Shell shell, List<String> sites) {
    IRunnableWithProgress work =
        monitor -> {
          try {
            SiriusInstaller.install(sites, monitor::setTaskName, Objects.requireNonNull(monitor));
          } catch (InstallException failure) {
            throw new InvocationTargetException(failure);
          }
        };
    try {
      new ProgressMonitorDialog(shell).run(true, true, work);
      return true;
    } catch (InvocationTargetException failure) {
      Throwable cause = failure.getTargetException();
      if (!(cause instanceof InstallException)) {
        ILog.of(Installation.class).error("Sirius could not be installed.", cause);
      }
      MessageDialog.openError(shell, TITLE, String.valueOf(cause.getMessage()).replace("&", "&&"));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  @NonNullByDefault({})
  private static final class SitesDialog extends InputDialog {
    private static final int LINES = 3;

    SitesDialog(Shell shell, String sites) {
      super(
          shell,
          TITLE,
          "These diagrams need Eclipse Sirius, which is not installed. Leeway can fetch it from the"
              + " sites below, one a line. A folder or a zip archive will do too.",
          sites,
          text -> text == null || text.isBlank() ? "Give a site." : null);
    }

    @Override
    protected int getInputTextStyle() {
      return SWT.MULTI | SWT.BORDER | SWT.H_SCROLL;
    }

    @Override
    protected Control createContents(Composite parent) {
      Control contents = super.createContents(parent);
      GridDataFactory.fillDefaults()
          .hint(convertWidthInCharsToPixels(75), LINES * getText().getLineHeight())
          .applyTo(getText());
      getOkButton().setText("Install");
      return contents;
    }
  }
}
