package org.leeway.ui.workflow.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Note;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Workflow;

/** The keys of the canvas. */
public final class Keyboard {
  /** How much farther a step counts for lying to the side of the way that an arrow points. */
  private static final double SIDEWAYS_COST = 3;

  private final Workflow workflow;
  private final DiagramView view;
  private final Operations operations;
  private final Mouse mouse;
  private final List<Choice> choices;

  /** Listens to a view's canvas. */
  public Keyboard(
      Workflow workflow,
      DiagramView view,
      Operations operations,
      Mouse mouse,
      List<Choice> choices) {
    this.workflow = workflow;
    this.view = view;
    this.operations = operations;
    this.mouse = mouse;
    this.choices = choices;
    Canvas canvas = view.canvas();
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.Traverse, this::traverse);
    canvas.addListener(SWT.FocusOut, event -> operations.stopWiring());
    canvas.addListener(SWT.MouseDown, event -> operations.stopWiring());
  }

  private void traverse(Event event) {
    boolean tab =
        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    boolean page =
        event.detail == SWT.TRAVERSE_PAGE_NEXT || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS;
    event.doit = page || (tab && !operations.wiring().isActive());
  }

  private void press(Event key) {
    if (operations.wiring().isActive()) {
      key.doit = false;
      operations.wiring().press(key);
      return;
    }
    view.say(Optional.empty());
    operations.aimAt(Optional.empty());
    boolean shift = (key.stateMask & SWT.SHIFT) != 0;
    key.doit = false;
    switch (key.keyCode) {
      case SWT.ARROW_LEFT -> arrow(key, -1, 0);
      case SWT.ARROW_RIGHT -> arrow(key, 1, 0);
      case SWT.ARROW_UP -> arrow(key, 0, -1);
      case SWT.ARROW_DOWN -> arrow(key, 0, 1);
      case SWT.PAGE_UP -> turnPage(-1, shift);
      case SWT.PAGE_DOWN -> turnPage(1, shift);
      case SWT.F2, SWT.CR, SWT.KEYPAD_CR -> operations.editText();
      case SWT.DEL, SWT.BS -> operations.delete();
      case SWT.ESC -> {
        if (!mouse.cancel()) {
          workflow.session().select(List.of());
        }
      }
      default -> key.doit = !choose(key);
    }
  }

  private boolean choose(Event key) {
    // On many keyboards the plus needs Shift, and lies on the key of the equals sign.
    char typed = key.character == '=' ? '+' : key.character;
    // Under a layout for another script, the code of a key is still its Latin letter.
    char letter = Character.toUpperCase(Character.isLetter(typed) ? (char) key.keyCode : typed);
    Optional<Choice> chosen =
        choices.stream()
            .filter(choice -> choice.keys().equals(String.valueOf(letter)))
            .filter(
                choice ->
                    !Character.isLetter(letter)
                        || (key.stateMask & ~SWT.SHIFT & SWT.MODIFIER_MASK) == 0)
            .findFirst();
    chosen.ifPresent(Choice::run);
    return chosen.isPresent();
  }

  private void arrow(Event key, int dx, int dy) {
    boolean shift = (key.stateMask & SWT.SHIFT) != 0;
    List<Element> selection = new ArrayList<>(workflow.selection());
    if ((key.stateMask & SWT.ALT) != 0) {
      workflow.selected(Note.class).ifPresent(note -> widen(note, dx * 2 * Grid.PITCH));
    } else if ((key.stateMask & SWT.MOD1) != 0) {
      int distance = shift ? 8 * Grid.PITCH : Grid.PITCH;
      workflow.place(
          "Move", workflow.layout().only(selection).movedBy(dx * distance, dy * distance));
    } else {
      Optional<Element> next = neighbour(selection, dx, dy);
      if (next.isPresent()) {
        selection.removeIf(element -> !shift || element == next.get());
        selection.add(next.get());
        workflow.session().select(selection);
      }
    }
    operations.revealSelection();
  }

  private void widen(Note note, int by) {
    Spot edge = workflow.diagram().note(note).orElseThrow().grip();
    if (by != 0) {
      new ResizeGesture(workflow, view, note).drop(edge.plus(by, 0));
    }
  }

  /** The nearest step or note in a direction or, with nothing selected, to the view's corner. */
  private Optional<Element> neighbour(List<Element> selection, int dx, int dy) {
    List<Element> stops = Layout.placeable(workflow.study());
    if (selection.isEmpty()) {
      Spot corner = view.viewport().origin();
      return stops.stream().min(Comparator.comparingDouble(stop -> centre(stop).distance(corner)));
    }
    Spot from = centre(selection.get(selection.size() - 1));
    Function<Element, Spot> offset =
        stop -> {
          Spot to = centre(stop).plus(-from.x(), -from.y());
          return new Spot(to.x() * dx + to.y() * dy, Math.abs(to.x() * dy + to.y() * dx));
        };
    return stops.stream()
        .filter(stop -> offset.apply(stop).x() > 0)
        .min(
            Comparator.comparingDouble(
                stop -> offset.apply(stop).x() + SIDEWAYS_COST * offset.apply(stop).y()));
  }

  private Spot centre(Element element) {
    return workflow.diagram().box(element).orElseThrow().centre();
  }

  private void turnPage(int direction, boolean sideways) {
    Rectangle area = view.canvas().getClientArea();
    double share = direction * 0.8;
    view.look(
        view.viewport()
            .panned(sideways ? share * area.width : 0, sideways ? 0 : share * area.height));
  }
}
