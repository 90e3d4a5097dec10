package org.leeway.ui.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.workflow.Step;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;

/** Prints how long a frame of a 200-step diagram takes. Its name keeps it out of the test run. */
@UiTest
class DiagramBenchmark {
  private static final int FRAMES = 60;

  private boolean painted;
  private double wallMillis;
  private double processorMillis;
  private Canvas canvas;

  @Test
  void measure(@TempDir Path folder) throws IOException {
    Studies.open(folder, steps(), "");
    ModelSession session = Bench.session();
    assertEquals(200, Drawing.study().getSteps().size());
    Ui.run(session::runAll);
    Bench.waitForState("form-19-2-1", StepState.DONE);
    Bench.session();
    Runnable maximise = () -> Bench.page().toggleZoom(Bench.page().getActivePartReference());
    Ui.run(maximise);
    canvas = Drawing.canvas();
    Ui.run(this::timePainting);
    Ui.settle();
    System.out.println("Canvas: " + Ui.get(canvas::getSize));
    Keys.press("1");
    measure("full size", session);
    Keys.press("minus", "minus", "minus", "minus");
    measure("41 %", session);
    Keys.press("f");
    measure("all in view", session);
    Ui.run(maximise);
  }

  private void measure(String zoom, ModelSession session) {
    Step step = Bench.step("limit-state-6-1");
    Ui.run(() -> session.reveal(step));
    time(zoom + ", repaint", frame -> canvas.redraw());
    Rectangle start = Drawing.bounds(step);
    int x = start.x + start.width / 2;
    int y = start.y + start.height / 2;
    Ui.run(() -> send(SWT.MouseDown, x, y));
    time(zoom + ", drag", frame -> send(SWT.MouseMove, x - 9 * (1 + frame % 20), y));
    assertNotEquals(start, Drawing.bounds(step));
    Ui.run(() -> send(SWT.MouseUp, x, y));
  }

  /** Each frame counts the handling of its event and the painting that follows. */
  private void time(String what, IntConsumer event) {
    double[] wall = new double[FRAMES];
    double[] processor = new double[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      int number = frame;
      Ui.run(
          () -> {
            painted = false;
            wallMillis = 0;
            processorMillis = 0;
            timed(() -> event.accept(number));
          });
      Ui.waitUntil("a repaint", () -> painted);
      wall[frame] = Ui.get(() -> wallMillis);
      processor[frame] = Ui.get(() -> processorMillis);
    }
    Arrays.sort(wall);
    Arrays.sort(processor);
    System.out.printf(
        Locale.ROOT,
        "%s: median %.1f ms, of which %.1f ms on the processor%n",
        what,
        wall[FRAMES / 2],
        processor[FRAMES / 2]);
  }

  private void timed(Runnable work) {
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    long wall = System.nanoTime();
    long processor = thread.getCurrentThreadCpuTime();
    work.run();
    processorMillis += (thread.getCurrentThreadCpuTime() - processor) / 1e6;
    wallMillis += (System.nanoTime() - wall) / 1e6;
  }

  private void timePainting() {
    canvas.setFocus();
    for (Listener painter : canvas.getListeners(SWT.Paint)) {
      canvas.removeListener(SWT.Paint, painter);
      canvas.addListener(SWT.Paint, event -> timed(() -> painter.handleEvent(event)));
    }
    canvas.addListener(SWT.Paint, event -> painted = true);
  }

  private void send(int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    canvas.notifyListeners(type, event);
  }

  /** Twenty groups of a variables step, three limit states, and two solvers for each of those. */
  private static String steps() {
    StringBuilder xml = new StringBuilder();
    for (int group = 0; group < 20; group++) {
      String variables = "variables-" + group;
      xml.append(
          step(variables, "variables", "variables", "<setting name='model' element='model'/>"));
      for (int margin = 0; margin < 3; margin++) {
        String tail = "-" + group + "-" + margin;
        String limit = "limit-state" + tail;
        String formula = "<setting name='formula' value='R - 2." + group + margin + "'/>";
        xml.append(
            step(limit, "limit-state", "problem", formula + port("input", limit, "variables")));
        xml.append(wire(variables, limit));
        for (String form : new String[] {"form" + tail + "-0", "form" + tail + "-1"}) {
          xml.append(step(form, "form", "estimate", port("input", form, "problem")));
          xml.append(wire(limit, form));
        }
      }
    }
    return xml.toString();
  }

  private static String step(String id, String type, String output, String content) {
    String start = "<step id='" + id + "' name='" + id + "' type='org.leeway." + type + "'>";
    return start + content + port("output", id, output) + "</step>\n";
  }

  private static String port(String side, String step, String type) {
    return String.format(
        Locale.ROOT, "<%1$s id='%2$s.%1$s' name='%3$s' type='org.leeway.%3$s'/>", side, step, type);
  }

  private static String wire(String from, String to) {
    return "<wire source='" + from + ".output' target='" + to + ".input'/>\n";
  }
}
