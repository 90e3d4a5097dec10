package org.leeway.ui.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.leeway.model.base.NamedElement;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.editing.ModelSession;

/** The workflow page of the editor on top, as tests see it. Points are on the screen. */
public final class Drawing {
  private static final String LOCATOR = "org.leeway.ui.workflow.locator";

  private Drawing() {}

  /** The canvas. */
  public static Canvas canvas() {
    return Find.control(Bench.editor(), Canvas.class, each -> each.getData(LOCATOR) != null);
  }

  /** Where on the canvas a step, port, note or the middle of a wire is drawn. */
  @SuppressWarnings("unchecked")
  public static Rectangle bounds(EObject object) {
    Canvas canvas = canvas();
    return Ui.get(() -> ((Function<EObject, Rectangle>) canvas.getData(LOCATOR)).apply(object));
  }

  /** The middle of a step, port, note or wire. */
  public static Point at(EObject object) {
    Rectangle box = bounds(object);
    return at(box.x + box.width / 2, box.y + box.height / 2);
  }

  /** A point of the canvas. */
  public static Point at(int x, int y) {
    return Mouse.at(canvas(), x, y);
  }

  /** The middle of the step with a name. */
  public static Point step(String name) {
    return at(Bench.step(name));
  }

  /** The first input of a step. */
  public static Point input(String step) {
    return at(Bench.step(step).getInputs().get(0));
  }

  /** The first output of a step. */
  public static Point output(String step) {
    return at(Bench.step(step).getOutputs().get(0));
  }

  /** The entry of a step type in the palette. A search brings it up; scrolling is animated. */
  public static Point paletteEntry(String label) {
    Tree palette = Find.control(Bench.editor(), Tree.class, tree -> true);
    Text search =
        Find.control(Bench.editor(), Text.class, text -> text.getMessage().equals("Search steps"));
    Ui.run(() -> search.setText(label));
    TreeItem entry =
        Ui.waitFor(
            label + " in the palette",
            () ->
                Stream.of(palette.getItems())
                    .flatMap(category -> Stream.of(category.getItems()))
                    .filter(item -> item.getText().equals(label))
                    .findFirst());
    Ui.settle();
    return Mouse.at(entry);
  }

  static Study study() {
    ModelSession session = Bench.session();
    return (Study) Ui.get(session::root);
  }

  static void expectSteps(String... names) {
    Study study = study();
    expect(List.of(names), () -> study.getSteps().stream().map(Step::getName).toList());
  }

  /** Waits for wires, each written as {@code from > to}. */
  static void expectWires(String... wires) {
    Study study = study();
    expect(List.of(wires), () -> study.getWires().stream().map(Drawing::label).toList());
  }

  static void expectSelection(String... labels) {
    ModelSession session = Bench.session();
    expect(List.of(labels), () -> session.selection().stream().map(Drawing::label).toList());
  }

  static void expect(Object wanted, Callable<Object> found) {
    try {
      Ui.waitUntil(wanted.toString(), () -> wanted.equals(found.call()));
    } catch (AssertionError inVain) {
      assertEquals(wanted, Ui.get(found));
    }
  }

  /** Hovers over a point until the tooltip holds a text. */
  static void expectTooltip(Point point, String part) {
    Canvas canvas = canvas();
    Mouse.moveTo(new Point(point.x + 1, point.y));
    Mouse.moveTo(point);
    Ui.waitUntil(
        "the tooltip " + part, () -> String.valueOf(canvas.getToolTipText()).contains(part));
  }

  private static String label(EObject object) {
    if (object instanceof Wire wire) {
      return label(wire.getSource().getStep()) + " > " + label(wire.getTarget().getStep());
    }
    return object instanceof Note note
        ? note.getText()
        : object == null ? "?" : ((NamedElement) object).getName();
  }
}
