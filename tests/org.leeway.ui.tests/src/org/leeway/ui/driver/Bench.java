package org.leeway.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.testing.Checkout;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.internal.Background;
import org.leeway.ui.internal.editor.Editors;

/** The Leeway window: its editors, views and menus. */
public final class Bench {
  private Bench() {}

  /** The window's page. */
  public static IWorkbenchPage page() {
    return Ui.get(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
  }

  /** The window. */
  public static Shell window() {
    return Ui.get(() -> page().getWorkbenchWindow().getShell());
  }

  /** Copies an example of the checkout into a folder, and gives the copy's study file. */
  public static Path copyExample(String name, Path folder) throws IOException {
    Path copy = Files.createDirectories(folder.resolve(name));
    try (Stream<Path> files = Files.list(Checkout.file("examples/" + name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy.resolve(ModelFiles.STUDY_FILE);
  }

  /** Opens a model file or a study's folder, and waits for its first check. */
  public static ModelSession open(Path fileOrFolder) {
    Keys.activate(window());
    Ui.run(() -> Editors.open(page(), fileOrFolder));
    return session();
  }

  /** The session of the editor on top, once it is checked and no run is under way. */
  public static ModelSession session() {
    return Ui.waitFor(
        "a checked model at rest",
        () -> ActiveSession.of(page()).filter(open -> open.isChecked() && !open.isRunning()));
  }

  /** The step with this name in the study on top. */
  public static Step step(String name) {
    return Ui.waitFor(
        "the step " + name,
        () ->
            ActiveSession.of(page()).stream()
                .flatMap(open -> ((Study) open.root()).getSteps().stream())
                .filter(step -> name.equals(step.getName()))
                .findFirst());
  }

  /** Waits until the step with this name is in a state. */
  public static void waitForState(String name, StepState state) {
    Step step = step(name);
    Ui.waitUntil(
        name + " to be " + state.label(),
        () ->
            ActiveSession.of(page())
                .filter(open -> open.isChecked() && open.state(step) == state)
                .isPresent());
  }

  /** Whether the editor on top has unsaved edits. */
  public static boolean isDirty() {
    return Ui.get(() -> page().getActiveEditor().isDirty());
  }

  /** The control that holds the editor on top. */
  public static Control editor() {
    return Ui.get(() -> control(page().getActiveEditor()));
  }

  /** Clicks the tab of one of the editor's pages, and gives the page's control. */
  public static Control turnTo(String title) {
    CTabItem tab = Find.tab(editor(), title);
    Mouse.click(tab);
    return Ui.waitFor("the page " + title, () -> Optional.ofNullable(tab.getControl()));
  }

  /** Brings a view to the front, and gives the control that holds it; see {@link ViewIds}. */
  public static Control view(String id) {
    return Ui.get(() -> control(page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE)));
  }

  private static Control control(IWorkbenchPart part) {
    return (Control) part.getSite().getService(MPart.class).getWidget();
  }

  /** Clicks an item of the window's toolbar, once it is enabled. */
  public static void tool(String text) {
    ToolItem item = Find.tool(window(), text);
    Ui.waitUntil(text + " to be enabled", item::isEnabled);
    Mouse.click(item);
  }

  /** Chooses from the menu bar by mnemonics: {@code menu("f", "t")} is File, New Turbine. */
  public static void menu(String menu, String item) {
    Keys.activate(window());
    Keys.press("alt+" + menu, item);
  }

  /** Clicks a dialog's button, waits until the dialog is gone, and goes back to the window. */
  public static void answer(Shell dialog, String button) {
    Button target = Find.button(dialog, button);
    Ui.waitUntil(button + " to be enabled", target::isEnabled);
    Mouse.click(target);
    Ui.waitUntil("the dialog to close", dialog::isDisposed);
    if (dialogs().isEmpty()) {
      Keys.activate(window());
    }
  }

  /** Closes every dialog and editor without saving, and restores the layout. */
  static void reset() {
    Ui.xdotool("mouseup", 1, "key", "Escape");
    dialogs().forEach(dialog -> Ui.run(dialog::dispose));
    Ui.run(
        () -> {
          page().closeAllEditors(false);
          window().setBounds(Ui.display().getBounds());
        });
    // A cancelled run still writes into its folder, which the test is about to delete.
    try {
      Background.awaitAll();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
    Ui.settle();
    Keys.activate(window());
  }

  private static List<Shell> dialogs() {
    return Ui.get(
        () ->
            Stream.of(window().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0)
                .toList());
  }
}
