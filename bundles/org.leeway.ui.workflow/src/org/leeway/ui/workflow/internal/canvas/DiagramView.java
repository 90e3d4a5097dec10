package org.leeway.ui.workflow.internal.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.scene.Badge;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.NodeFigure;
import org.leeway.diagram.internal.scene.Painter;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.diagram.internal.scene.Surface;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.workflow.internal.state.Standings;
import org.leeway.ui.workflow.internal.state.Workflow;

/** The canvas that shows a workflow, with whatever a gesture lays over it. It edits nothing. */
public final class DiagramView {
  /**
   * The key of the canvas's data that tells programs which drive the window where things are: a
   * {@code Function<EObject, Rectangle>} for steps, ports, notes and the middles of wires.
   */
  private static final String LOCATOR = "org.leeway.ui.workflow.locator";

  private static final double SMALLEST_AT_START = 0.7;
  private static final double MARGIN = 24;

  private final Workflow workflow;
  private final Standings standings;
  private final Canvas canvas;
  private final Fonts fonts;
  private final Scrolling scrolling;
  private final Map<Step, Badge> badges = new HashMap<>();
  private final List<Runnable> followers = new ArrayList<>();
  private Diagram diagram;
  private Set<EObject> marked = Set.of();
  private Set<EObject> faulty = Set.of();
  private Viewport viewport = new Viewport(new Spot(-Painter.OVERHANG - MARGIN, -MARGIN), 1);
  private boolean framed;
  private Optional<Consumer<Surface>> overlay = Optional.empty();
  private Optional<Bubble> bubble = Optional.empty();

  /** Makes the canvas. */
  public DiagramView(Composite parent, Workflow workflow) {
    this.workflow = workflow;
    standings = new Standings(workflow);
    diagram = workflow.diagram();
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    Theme.of(canvas).paint(canvas, Tone.TEXT, Tone.CANVAS);
    fonts = new Fonts(canvas);
    scrolling = new Scrolling(canvas, this);
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.Resize, event -> resized());
    canvas.setData(LOCATOR, (Function<EObject, Rectangle>) this::locate);
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = spoken()));
  }

  /** The control. */
  public Canvas canvas() {
    return canvas;
  }

  /** The fonts of the diagram. */
  public Fonts fonts() {
    return fonts;
  }

  /** What is in view. */
  public Viewport viewport() {
    return viewport;
  }

  /** The part of the diagram that is in view. */
  public Box visible() {
    return viewport.toDiagram(canvas.getClientArea());
  }

  /** The message that is being shown. */
  public Optional<Bubble> bubble() {
    return bubble;
  }

  /** Calls a follower whenever the viewport or the message changes. */
  public void follow(Runnable follower) {
    followers.add(follower);
  }

  /** Shows the workflow and the selection as they are now, with no preview. */
  public void refresh() {
    diagram = workflow.diagram();
    marked = new HashSet<>(workflow.selection());
    faulty = standings.faulty();
    badges.keySet().retainAll(new HashSet<>(workflow.study().getSteps()));
    refreshStates();
    scrolling.update(diagram);
    canvas.redraw();
  }

  /** Paints those nodes again whose state has changed. */
  public void refreshStates() {
    for (NodeFigure node : diagram.nodes()) {
      Badge badge = standings.badge(node.step());
      if (!badge.equals(badges.put(node.step(), badge))) {
        redraw(node.box());
      }
    }
  }

  /** Shows some elements at other places, until the next refresh. */
  public void preview(Layout changes) {
    Diagram before = diagram;
    diagram = workflow.diagramWith(changes);
    diagram.movedSince(before).ifPresent(this::redraw);
  }

  /** Shows some elements as selected, until the next refresh. */
  public void mark(Collection<? extends EObject> elements) {
    marked = new HashSet<>(elements);
    canvas.redraw();
  }

  /** Draws something over the diagram, in place of what was there. */
  public void overlay(Consumer<Surface> drawing) {
    overlay = Optional.of(drawing);
    canvas.redraw();
  }

  /** Takes the overlay away. */
  public void clearOverlay() {
    overlay = Optional.empty();
    canvas.redraw();
  }

  /** Shows a message, or none. */
  public void say(Optional<Bubble> message) {
    if (!message.equals(bubble)) {
      bubble = message;
      canvas.redraw();
      followers.forEach(Runnable::run);
    }
  }

  /** Says at a point why something was not done, if there is a reason. */
  public void refuse(Optional<String> reason, Spot at) {
    say(reason.map(text -> new Bubble(text, at, true)));
  }

  /** Turns to another part of the diagram. */
  public void look(Viewport wanted) {
    if (!wanted.equals(viewport)) {
      viewport = wanted;
      scrolling.update(diagram);
      canvas.redraw();
      followers.forEach(Runnable::run);
    }
  }

  /** Zooms about the middle of the canvas. */
  public void zoomTo(double zoom) {
    look(viewport.zoomed(zoom, visible().centre()));
  }

  /** Shows the whole diagram. */
  public void fit() {
    if (diagram.bounds().isPresent()) {
      look(Viewport.fitting(Painter.page(diagram), canvas.getClientArea()));
    }
  }

  /** Scrolls a part of the diagram into view. */
  public void reveal(Box box) {
    if (!viewport.showing(box, canvas.getClientArea()).equals(viewport)) {
      look(viewport.showing(box.grown(MARGIN), canvas.getClientArea()));
    }
  }

  private void resized() {
    Rectangle area = canvas.getClientArea();
    scrolling.update(diagram);
    if (!framed && !area.isEmpty() && diagram.bounds().isPresent()) {
      // A large diagram opens legibly at its start, rather than whole.
      Box page = Painter.page(diagram);
      double zoom = Math.max(SMALLEST_AT_START, Math.min(1, area.width / page.width()));
      look(new Viewport(new Spot(page.x(), page.y()), zoom));
    }
  }

  private void paint(Event event) {
    // The first sizes that a new page gets are not yet the real one.
    framed = true;
    Theme theme = Theme.of(canvas);
    GC gc = event.gc;
    gc.setBackground(theme.color(Tone.CANVAS));
    gc.fillRectangle(event.getBounds());
    if (diagram.bounds().isEmpty()) {
      paintInvitation(gc, theme);
    }
    Map<Ink, Color> colours = new EnumMap<>(Ink.class);
    Surface surface =
        new GcSurface(
            gc,
            viewport,
            fonts,
            ink -> colours.computeIfAbsent(ink, key -> GcSurface.inTheme(key, theme)));
    new Painter(diagram, step -> badges.getOrDefault(step, Badge.READY), marked, faulty)
        .paint(surface, viewport.toDiagram(event.getBounds()));
    overlay.ifPresent(drawing -> drawing.accept(surface));
    gc.setTransform(null);
    bubble.ifPresent(b -> b.paint(gc, viewport.toCanvas(b.at()), canvas.getClientArea(), theme));
  }

  private void paintInvitation(GC gc, Theme theme) {
    Rectangle area = canvas.getClientArea();
    String title = "This study has no steps yet";
    TextLayout text = new TextLayout(gc.getDevice());
    text.setText(
        title
            + "\nDrag a step here from the palette, or double-click it there."
            + "\nWire an output, on a step's right, to an input, on another's left."
            + "\nSelect a step to see its settings, then press Run all.");
    text.setFont(theme.font(1, SWT.NORMAL));
    text.setStyle(
        new TextStyle(theme.heading(), theme.color(Tone.TEXT), null), 0, title.length() - 1);
    text.setAlignment(SWT.CENTER);
    text.setSpacing(6);
    text.setWidth(Math.max(1, area.width - 32));
    gc.setForeground(theme.color(Tone.MUTED));
    text.draw(gc, 16, Math.max(0, (area.height - text.getBounds().height) / 2));
    text.dispose();
  }

  private void redraw(Box box) {
    Rectangle area = viewport.toCanvas(box.grown(2)).intersection(canvas.getClientArea());
    canvas.redraw(area.x, area.y, area.width, area.height, false);
  }

  private Rectangle locate(EObject object) {
    Optional<Box> box =
        object instanceof Wire wire
            ? diagram.wire(wire).map(figure -> Box.around(figure.middle(), 1))
            : diagram.box(object);
    return viewport.toCanvas(box.orElseThrow());
  }

  private String spoken() {
    return workflow.selected(Element.class).map(standings::describe).orElse("Workflow diagram");
  }
}
