package org.leeway.ui.workflow.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.NoteFigure;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.diagram.internal.scene.WireFigure;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.Change;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Standings;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Chooses a gesture by what is under the pointer, and sees it through. */
public final class Mouse {
  private static final int DRAG_THRESHOLD = 4;
  private static final int WIRE_REACH = 6;
  private static final int SCROLL_MILLIS = 30;
  private static final int FASTEST_SCROLL = 32;

  private final Workflow workflow;
  private final DiagramView view;
  private final Operations operations;
  private final Canvas canvas;
  private final Runnable scroller = this::scrollAtEdge;
  private Optional<Gesture> gesture = Optional.empty();
  private Point pressed = new Point(0, 0);
  private Point pointer = new Point(0, 0);
  private boolean dragging;
  private boolean spaceIsDown;

  /** Listens to a view's canvas. */
  public Mouse(Workflow workflow, DiagramView view, Operations operations) {
    this.workflow = workflow;
    this.view = view;
    this.operations = operations;
    canvas = view.canvas();
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    // The pointer may come back in a drag from the palette, which sends no moves.
    canvas.addListener(SWT.MouseExit, event -> canvas.setToolTipText(null));
    // A key may zoom or pan another step under it.
    canvas.addListener(SWT.KeyDown, event -> canvas.setToolTipText(null));
    workflow.session().listen(canvas, this::renewTooltip, Change.MODEL, Change.STATES);
    canvas.addListener(SWT.MenuDetect, this::prepareMenu);
    canvas.addListener(SWT.KeyDown, event -> spaceIsDown |= event.character == ' ');
    canvas.addListener(SWT.KeyUp, event -> spaceIsDown &= event.character != ' ');
    canvas.addListener(SWT.FocusOut, event -> spaceIsDown = false);
  }

  /** How near, in the diagram, the pointer must be to a port. Far out, nodes must stay movable. */
  static double portReach(DiagramView view) {
    return Math.min(24, Math.max(11, 11 / view.viewport().zoom()));
  }

  /** Drops the gesture under way, and says whether there was one. */
  public boolean cancel() {
    boolean wasActive = gesture.isPresent();
    gesture = Optional.empty();
    if (dragging) {
      dragging = false;
      view.clearOverlay();
      view.say(Optional.empty());
      view.refresh();
    }
    return wasActive;
  }

  private void press(Event event) {
    cancel();
    canvas.forceFocus();
    view.say(Optional.empty());
    pressed = new Point(event.x, event.y);
    Spot at = spot(pressed);
    if (event.button == 2 || (event.button == 1 && spaceIsDown)) {
      gesture = Optional.of(new PanGesture(view, at));
    } else if (event.button == 1) {
      gesture = handleAt(at).or(() -> select(at, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0));
    }
  }

  /** The gesture of an end of the selected wire, a port, or the grip of the selected note. */
  private Optional<Gesture> handleAt(Spot at) {
    Diagram diagram = workflow.diagram();
    double reach = portReach(view);
    Optional<WireFigure> selected = workflow.selected(Wire.class).flatMap(diagram::wire);
    if (selected.isPresent()) {
      Wire wire = selected.get().wire();
      boolean atEnd = selected.get().end().distance(at) <= reach;
      Port kept = atEnd ? wire.getSource() : wire.getTarget();
      if ((atEnd || selected.get().start().distance(at) <= reach)
          && kept != null
          && diagram.anchor(kept).isPresent()) {
        return Optional.of(new WireGesture(workflow, view, kept, Optional.of(wire)));
      }
    }
    return diagram
        .portAt(at, reach)
        .<Gesture>map(port -> new WireGesture(workflow, view, port, Optional.empty()))
        .or(() -> gripAt(at).map(note -> new ResizeGesture(workflow, view, note)));
  }

  private Optional<Note> gripAt(Spot at) {
    return workflow
        .selected(Note.class)
        .flatMap(workflow.diagram()::note)
        .filter(figure -> figure.grip().distance(at) <= portReach(view))
        .map(NoteFigure::note);
  }

  private Optional<Gesture> select(Spot at, boolean toggling) {
    Optional<Element> hit = elementAt(at);
    if (hit.isEmpty()) {
      return Optional.of(new BandGesture(workflow, view, at, toggling));
    }
    Element element = hit.get();
    List<Element> selection = new ArrayList<>(workflow.selection());
    if (toggling) {
      if (!selection.remove(element)) {
        selection.add(element);
      }
      workflow.session().select(selection);
      return Optional.empty();
    }
    if (!selection.contains(element) || element instanceof Wire) {
      workflow.session().select(List.of(element));
    }
    return element instanceof Wire
        ? Optional.empty()
        : Optional.of(new MoveGesture(workflow, view, element, at));
  }

  private void move(Event event) {
    pointer = new Point(event.x, event.y);
    if (gesture.isEmpty()) {
      hover(spot(pointer));
    } else if (dragging || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD) {
      if (!dragging) {
        dragging = true;
        canvas.setToolTipText(null);
        canvas.getDisplay().timerExec(SCROLL_MILLIS, scroller);
      }
      gesture.get().drag(spot(pointer));
    }
  }

  private void release(Event event) {
    Optional<Gesture> ended = gesture;
    boolean dragged = dragging;
    cancel();
    if (dragged) {
      ended.ifPresent(done -> done.drop(view.viewport().toDiagram(event.x, event.y)));
    } else {
      ended.ifPresent(Gesture::click);
    }
  }

  private void doubleClick(Event event) {
    Spot at = view.viewport().toDiagram(event.x, event.y);
    if (event.button == 1
        && handleAt(at).isEmpty()
        && elementAt(at).filter(workflow.selection()::contains).isPresent()) {
      cancel();
      operations.editText();
    }
  }

  private void prepareMenu(Event event) {
    cancel();
    if (event.detail == SWT.MENU_KEYBOARD) {
      Box near =
          workflow.selected(Element.class).flatMap(workflow.diagram()::box).orElse(view.visible());
      Point at = canvas.toDisplay(view.viewport().toCanvas(near.centre()));
      event.x = at.x;
      event.y = at.y;
      operations.aimAt(Optional.empty());
      return;
    }
    Spot at = spot(canvas.toControl(event.x, event.y));
    Optional<Element> hit = elementAt(at);
    if (hit.isEmpty() || !workflow.selection().contains(hit.get())) {
      workflow.session().select(hit.stream().toList());
    }
    operations.aimAt(hit.isEmpty() ? Optional.of(at) : Optional.empty());
  }

  private void renewTooltip() {
    if (canvas.getToolTipText() != null) {
      hover(spot(pointer));
    }
  }

  private void hover(Spot at) {
    Optional<Port> port = workflow.diagram().portAt(at, portReach(view));
    int shape =
        port.isPresent()
            ? SWT.CURSOR_CROSS
            : gripAt(at).isPresent() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_ARROW;
    canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
    String tip =
        port.map(Element.class::cast)
            .or(() -> elementAt(at).filter(element -> !(element instanceof Note)))
            .map(new Standings(workflow)::describe)
            .orElse("")
            .replace("&", "&&");
    if (!tip.equals(Objects.toString(canvas.getToolTipText(), ""))) {
      canvas.setToolTipText(tip.isEmpty() ? null : tip);
    }
  }

  /** Scrolls on for as long as something is dragged beyond the canvas's edge. */
  private void scrollAtEdge() {
    if (canvas.isDisposed() || !dragging || gesture.orElseThrow() instanceof PanGesture) {
      return;
    }
    int dx = beyond(pointer.x, canvas.getClientArea().width);
    int dy = beyond(pointer.y, canvas.getClientArea().height);
    if (dx != 0 || dy != 0) {
      view.look(view.viewport().panned(dx, dy));
      gesture.orElseThrow().drag(spot(pointer));
    }
    canvas.getDisplay().timerExec(SCROLL_MILLIS, scroller);
  }

  private static int beyond(int position, int size) {
    return position < 0
        ? Math.max(position, -FASTEST_SCROLL)
        : Math.min(Math.max(0, position - size), FASTEST_SCROLL);
  }

  private Optional<Element> elementAt(Spot at) {
    return workflow.diagram().elementAt(at, WIRE_REACH / view.viewport().zoom());
  }

  private Spot spot(Point point) {
    return view.viewport().toDiagram(point.x, point.y);
  }
}
