package org.leeway.ui.resultview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.StepResult;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.results.ChartCanvas;
import org.leeway.ui.results.ResultControlFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Reads the results of R - S, with R ~ N(300, 30) MPa and S ~ N(200, 40) MPa, so beta = 2. */
@UiTest
class ResultViewTest {
  private static final String COMPARISON = "org.leeway.ui.results.comparison";

  private record PlugIn(String label, Consumer<Composite> maker) implements ResultControlFactory {
    @Override
    public Set<String> resultTypes() {
      return Set.of("org.leeway.verdict");
    }

    @Override
    public void create(Composite parent, StepResult result) {
      maker.accept(parent);
    }
  }

  @TempDir Path folder;
  private ModelSession session;
  private Control view;

  @BeforeEach
  void openAndRun() throws IOException {
    Path study =
        Path.of(
            System.getProperty("leeway.checkout"),
            "tests/org.leeway.views.tests/tie-rod/study.leeway");
    session = Bench.open(Files.copy(study, folder.resolve("study.leeway")));
    run();
    view = Bench.view(ViewIds.RESULT);
  }

  @AfterEach
  void closeTheComparison() {
    Ui.run(() -> Bench.page().hideView(Bench.page().findViewReference(COMPARISON)));
  }

  private void run() {
    Bench.tool("Run All");
    Bench.waitForState("Verdict", StepState.DONE);
    Bench.session();
  }

  private void setLoad(String text) {
    Ui.run(
        () ->
            session.execute(
                SetCommand.create(
                    session.domain(),
                    ((Study) session.root()).getParameters().get(0),
                    WorkflowPackage.Literals.PARAMETER__VALUE,
                    text)));
    Bench.waitForState("FORM", StepState.STALE);
  }

  private void show(String step, String expected) {
    Ui.run(() -> session.select(List.of(Bench.step(step))));
    Find.text(view, expected);
    Ui.settle();
  }

  /** Types a path into the system's file dialog, which SWT knows nothing of. */
  private static void answerFileDialog(String title, Path file) throws Exception {
    Process search =
        new ProcessBuilder(
                "xdotool",
                "search",
                "--sync",
                "--onlyvisible",
                "--name",
                title,
                "windowfocus",
                "--sync")
            .start();
    try {
      assertTrue(search.waitFor(60, TimeUnit.SECONDS), title);
    } finally {
      search.destroy();
    }
    Ui.settle();
    Keys.press("ctrl+a");
    Keys.type(file.toString());
    Ui.settle();
    Keys.press("Return");
  }

  private Path export(Control chart, String key, String extension) throws Exception {
    Path file = folder.resolve("chart." + extension);
    Mouse.rightClick(Mouse.at(chart, 150, 20));
    Ui.waitUntil("the menu", () -> chart.getMenu().isVisible());
    Keys.press(key);
    answerFileDialog("Export as", file);
    Ui.waitUntil(file.toString(), () -> Files.exists(file));
    return file;
  }

  @Test
  void aStepIsOpenedFromTheOverviewAndSaysWhenItIsStale() {
    show("Verdict", "Target met");
    Mouse.click(Find.link(view, "All steps"));
    Find.text(view, "=Storm <b> & \"gust\"");
    Table steps = Find.control(view, Table.class, any -> true);
    TableItem form =
        Ui.get(
            () ->
                Arrays.stream(steps.getItems())
                    .filter(row -> row.getText().equals("FORM"))
                    .findFirst()
                    .orElseThrow());
    Mouse.doubleClick(Mouse.at(form, 0));
    Find.text(view, "Reliability index β\n2.000");
    assertFalse(Find.shownText(view).contains("Stale"));

    setLoad("250 MPa");
    Find.text(view, "Stale: this is not the result");
    Ui.screenshot("stale-result");
    run();
    show("FORM", "Reliability index β\n1.000");
    assertFalse(Find.shownText(view).contains("Stale"));
  }

  @Test
  void aChartHasTooltipsZoomAndExports() throws Exception {
    show("FORM", "Importance factors");
    ChartCanvas chart = Find.control(view, ChartCanvas.class, any -> true);
    Mouse.moveTo(Mouse.at(chart, 150, 22));
    Ui.waitUntil(
        "the tooltip", () -> "Variable: S\nImportance (%): 64".equals(chart.getToolTipText()));

    Mouse.drag(Mouse.at(chart, 120, 20), Mouse.at(chart, 220, 50));
    Ui.waitUntil("the zoom", () -> chart.chart().orElseThrow().y().lower() > 0);
    Keys.press("0");
    Ui.waitUntil("the whole chart", () -> Double.isNaN(chart.chart().orElseThrow().y().lower()));

    List<String> data = Files.readAllLines(export(chart, "v", "csv"));
    assertEquals("Variable,Importance (%)", data.get(0));
    assertEquals(64, Double.parseDouble(data.get(1).replace("S,", "")), 1e-6);
    assertTrue(Files.readString(export(chart, "s", "svg")).contains(">Importance factors</text>"));
    assertEquals(1520, new ImageData(export(chart, "p", "png").toString()).width);
  }

  @Test
  void copiedRowsKeepTextAsText() {
    show("Total", "Load cases");
    Table cases = Find.control(view, Table.class, any -> true);
    Ui.run(cases::setFocus);
    Mouse.click(Mouse.at(Ui.get(() -> cases.getItem(0)), 0));
    Keys.press("ctrl+c");
    Ui.waitUntil(
        "the row on the clipboard",
        () -> {
          Clipboard clipboard = new Clipboard(Ui.display());
          String text = String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
          clipboard.dispose();
          return text.lines().count() == 2
              && text.contains("\"'=Storm <b> & \"\"gust\"\"\"\t0.1\t0.1586552");
        });
  }

  @Test
  void twoRunsAreComparedFromTheSessionOrAFile() throws Exception {
    Path first = Files.copy(folder.resolve("results/results.json"), folder.resolve("first.json"));
    setLoad("225 MPa");
    run();
    setLoad("250 MPa");
    run();
    Mouse.click(Find.tool(Bench.window(), "Compare Runs"));
    Control comparison = Bench.view(COMPARISON);
    Find.text(comparison, "load\n225\n250\nMPa");
    Find.text(comparison, "FORM\nReliability index in 1 year\n1.5\n1\n-0.5");

    Mouse.click(Find.button(comparison, "File for A..."));
    answerFileDialog("Choose the results", first);
    Find.text(comparison, "load\n200\n250\nMPa");
    Find.text(comparison, "Verdict\nmet\nnot met");
    Ui.screenshot("comparison");
  }

  @Test
  void aPlugInAddsControlsAndOneThatThrowsSpoilsOnlyItsOwn() {
    BundleContext context = FrameworkUtil.getBundle(ChartCanvas.class).getBundleContext();
    PlugIn broken =
        new PlugIn(
            "Broken",
            parent -> {
              new Label(parent, SWT.NONE).setText("Half made");
              throw new IllegalStateException("out of order");
            });
    PlugIn sound =
        new PlugIn("Sound", parent -> new Label(parent, SWT.NONE).setText("Own control"));
    List<ServiceRegistration<ResultControlFactory>> installed =
        List.of(
            context.registerService(ResultControlFactory.class, broken, null),
            context.registerService(ResultControlFactory.class, sound, null));
    try {
      show("FORM", "Importance factors");
      assertFalse(Find.shownText(view).contains("Own control"));
      show("Verdict", "Own control");
      Find.text(view, "\"Broken\" cannot be shown");
      Find.text(view, "Target met");
      assertFalse(Find.shownText(view).contains("Half made"));
    } finally {
      installed.forEach(ServiceRegistration::unregister);
    }
  }
}
