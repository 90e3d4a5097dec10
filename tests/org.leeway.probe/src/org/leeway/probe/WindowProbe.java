package org.leeway.probe;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.leeway.model.base.BasePackage;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.results.ChartCanvas;

/**
 * Dropped into a packaged product, tells a test what the window shows, and closes it. It runs the
 * open study and selects the step that {@code leeway.probe.step} names; a study with errors is
 * edited and saved instead.
 */
public final class WindowProbe implements IStartup {
  @Override
  public void earlyStartup() {
    new Thread(WindowProbe::look, "Window probe").start();
  }

  private static void look() {
    try {
      waitUntil(() -> ActiveSession.of(page()).filter(ModelSession::isChecked).isPresent());
      if (onScreen(() -> session().problems().stream().anyMatch(each -> each.isError()))) {
        onScreen(WindowProbe::renameAndSave);
      } else {
        act(() -> session().runAll());
        waitUntil(() -> !session().isRunning() && session().record(step()).isPresent());
        act(() -> session().select(List.of(step())));
        onScreen(() -> page().showView(ViewIds.RESULT));
        waitUntil(() -> shown().anyMatch(line -> line.startsWith("chart: ")));
      }
    } catch (Exception failure) {
      System.out.println("probe failed: " + failure);
    } finally {
      act(() -> shown().forEach(System.out::println));
      act(() -> page().closeAllEditors(false));
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private static boolean renameAndSave() {
    ModelSession session = session();
    session.problems().forEach(problem -> System.out.println("problem: " + problem.message()));
    session.execute(
        SetCommand.create(
            session.domain(), session.root(), BasePackage.Literals.NAMED_ELEMENT__NAME, "Edited"));
    return page().saveAllEditors(false);
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  private static ModelSession session() {
    return ActiveSession.of(page()).orElseThrow();
  }

  private static Step step() {
    String name = System.getProperty("leeway.probe.step");
    return ((Study) session().root())
        .getSteps().stream().filter(step -> step.getId().equals(name)).findFirst().orElseThrow();
  }

  private static Stream<String> shown() {
    return shown(page().getWorkbenchWindow().getShell());
  }

  private static Stream<String> shown(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    } else if (control instanceof ChartCanvas canvas) {
      return canvas.chart().stream().map(chart -> "chart: " + chart.title());
    } else if (control instanceof Tree tree) {
      return Stream.of(tree.getItems()).flatMap(item -> entries(item, "tree: "));
    } else if (control instanceof Label label) {
      return Stream.of("text: " + label.getText());
    } else if (control instanceof Text text) {
      return Stream.of("text: " + text.getText());
    } else if (control instanceof StyledText text) {
      return Stream.of("text: " + text.getText());
    } else if (control instanceof Composite parent) {
      return Stream.of(parent.getChildren()).flatMap(WindowProbe::shown);
    }
    return Stream.empty();
  }

  private static Stream<String> entries(TreeItem item, String above) {
    String path = above + item.getText();
    return Stream.concat(
        Stream.of(path), Stream.of(item.getItems()).flatMap(part -> entries(part, path + " > ")));
  }

  private static void waitUntil(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!onScreen(condition)) {
      if (System.nanoTime() > deadline) {
        throw new TimeoutException();
      }
      Thread.sleep(50);
    }
  }

  private static <T> T onScreen(Callable<T> code) throws Exception {
    return PlatformUI.getWorkbench().getDisplay().syncCall(code::call);
  }

  private static void act(Runnable code) {
    PlatformUI.getWorkbench().getDisplay().syncExec(code);
  }
}
