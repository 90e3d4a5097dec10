package org.leeway.sirius.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.leeway.engine.StepCatalog;
import org.leeway.model.workflow.Step;
import org.leeway.sirius.internal.services.Surroundings;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.internal.Services;

/** The surroundings of the services in the running workbench. */
public final class Workbench implements Surroundings {
  private final Set<String> untold = ConcurrentHashMap.newKeySet();

  /** Runs code on the UI thread, once the present event and its transaction are over. */
  static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  /** Shows a message, from any thread, once the present transaction is over. */
  public static void tell(String title, String text) {
    later(() -> show(title, text));
  }

  static void show(String title, String text) {
    MessageDialog.openError(shell(), title, LegacyActionTools.escapeMnemonics(text));
  }

  @Override
  public StepCatalog catalog() {
    return Services.catalog();
  }

  @Override
  public <T> Optional<T> choose(String title, List<T> options, Function<T, String> label) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell(),
            LabelProvider.createTextProvider(at -> label.apply(options.get((Integer) at))));
    dialog.setTitle(title);
    dialog.setMessage("Type the start of a name, or * and any part of it.");
    dialog.setHelpAvailable(false);
    dialog.setElements(IntStream.range(0, options.size()).boxed().toArray());
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof Integer at
        ? Optional.of(options.get(at))
        : Optional.empty();
  }

  @Override
  public void refuse(String reason) {
    // A tool runs once for each selected element.
    if (untold.add(reason)) {
      later(
          () -> {
            untold.remove(reason);
            show("Not Changed", reason);
          });
    }
  }

  @Override
  public void runAll(EObject member) {
    later(() -> session(member).ifPresent(ModelSession::runAll));
  }

  @Override
  public void runUpTo(Step step) {
    later(() -> session(step).ifPresent(open -> open.runUpTo(step)));
  }

  @Override
  public Optional<ModelSession> session(EObject object) {
    return Diagrams.of(object).map(Diagrams::session);
  }

  @Override
  public void showForm(EObject object) {
    later(
        () ->
            Diagrams.of(object)
                .ifPresent(
                    open -> Forms.show(open.session(), object, page -> page.reveal(object))));
  }

  @Override
  public Object badge(Step step) {
    return Diagrams.of(step).map(open -> open.badges().image(step)).orElseGet(Icon.REFRESH::image);
  }

  private static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
