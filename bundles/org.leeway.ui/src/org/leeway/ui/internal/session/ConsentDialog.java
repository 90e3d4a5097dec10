package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.leeway.engine.AllowedPrograms;
import org.leeway.step.jobs.Permit;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.Texts;

/** Asks the user whether a study may start external programs. */
final class ConsentDialog {
  private static final int ALLOW = 1;

  private ConsentDialog() {}

  /** Waits for the answer, unless it was given before. Call it off the UI thread. */
  static boolean decide(Display display, Path study, Permit permit, BooleanSupplier cancelled) {
    AllowedPrograms allowed = AllowedPrograms.ofUser();
    if (allowed.allows(study, permit)) {
      return true;
    }
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    display.asyncExec(() -> answer.complete(!cancelled.getAsBoolean() && ask(study, permit)));
    // Not syncExec: when Leeway quits, the UI thread waits for the run.
    while (!answer.isDone() && !cancelled.getAsBoolean()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
    if (!answer.getNow(false)) {
      return false;
    }
    try {
      allowed.allow(study, permit);
    } catch (IOException failure) {
      Log.error("Your consent holds for this run only.", failure);
    }
    return true;
  }

  private static boolean ask(Path study, Permit permit) {
    String question =
        (study + " wants to start:\n\n" + AllowedPrograms.describe(permit))
            + "\n\nIt would run with your rights, so allow it only if you trust the study. You"
            + " are asked again when the command or its files change.";
    return MessageDialog.open(
            MessageDialog.WARNING,
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            "Allow Programs",
            Texts.literal(question),
            SWT.NONE,
            "Do Not Allow",
            "Allow")
        == ALLOW;
  }
}
