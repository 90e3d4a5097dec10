package org.leeway.diagram.internal.scene;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.step.StepDescription;

/** The one description of how a diagram looks, for every surface. */
public final class Painter {
  /** How far the labels of ports may reach beyond the figures. */
  public static final double OVERHANG = 68;

  private static final double CORNER = 7;
  private static final double PADDING = 12;
  private static final double HEADER = 44;

  private final Diagram diagram;
  private final Function<Step, Badge> badges;
  private final Set<? extends EObject> selected;
  private final Set<? extends EObject> faulty;

  /** Paints a diagram with nothing marked. */
  public Painter(Diagram diagram, Function<Step, Badge> badges) {
    this(diagram, badges, Set.of(), Set.of());
  }

  /** Paints a diagram with its selection and its faulty wires marked. */
  public Painter(
      Diagram diagram,
      Function<Step, Badge> badges,
      Set<? extends EObject> selected,
      Set<? extends EObject> faulty) {
    this.diagram = diagram;
    this.badges = badges;
    this.selected = selected;
    this.faulty = faulty;
  }

  /** The part of the plane that a picture of a whole diagram shows. */
  public static Box page(Diagram diagram) {
    Box page = diagram.bounds().orElse(new Box(0, 0, 0, 0));
    for (NodeFigure node : diagram.nodes()) {
      for (Port port : node.ports()) {
        if (PortLabels.isLabelled(diagram, node, port)) {
          double outwards = port instanceof InputPort ? -OVERHANG : OVERHANG;
          page = page.union(Box.around(node.anchor(port).plus(outwards, 0), 0));
        }
      }
    }
    return page.grown(16);
  }

  /** Paints what lies in an area. */
  public void paint(Surface surface, Box area) {
    Box reach = area.grown(OVERHANG);
    diagram.notes().stream().filter(n -> reach.touches(n.box())).forEach(n -> note(surface, n));
    List<WireFigure> wires = diagram.wires().stream().filter(w -> reach.touches(w.box())).toList();
    // Wires may share a lane, and the selected ones must show.
    wires.stream().filter(w -> !selected.contains(w.wire())).forEach(w -> wire(surface, w));
    wires.stream().filter(w -> selected.contains(w.wire())).forEach(w -> wire(surface, w));
    Map<Port, PortLabels.Label> labels =
        surface.shows(Lettering.SMALL) ? PortLabels.of(diagram) : Map.of();
    diagram.nodes().stream()
        .filter(n -> reach.touches(n.box()))
        .forEach(n -> node(surface, n, labels));
  }

  private void note(Surface surface, NoteFigure note) {
    Box box = note.box();
    Shape card = new Shape.Rounded(box, 3);
    boolean chosen = selected.contains(note.note());
    surface.fill(card, Ink.NOTE);
    surface.stroke(card, chosen ? Ink.ACCENT : Ink.BORDER, chosen ? 2 : 0.5, false);
    Spot line = new Spot(box.x() + NoteFigure.PADDING, box.y() + NoteFigure.PADDING + 12);
    for (String text : surface.shows(Lettering.BODY) ? note.lines() : List.<String>of()) {
      surface.text(text, line, false, Lettering.BODY, Ink.TEXT);
      line = line.plus(0, NoteFigure.LINE_HEIGHT);
    }
    if (chosen) {
      surface.fill(new Shape.Rounded(Box.around(note.grip(), 4), 1), Ink.ACCENT);
    }
  }

  private void wire(Surface surface, WireFigure wire) {
    boolean broken = !wire.looseEnds().isEmpty() || faulty.contains(wire.wire());
    boolean chosen = selected.contains(wire.wire());
    Ink ink = chosen ? Ink.ACCENT : broken ? Ink.ERROR : Ink.MUTED;
    surface.stroke(wire.path(), ink, chosen ? 3 : 1.4, broken);
    wire.looseEnds().forEach(end -> Symbols.cross(surface, end, Ink.ERROR, 4));
  }

  private void node(Surface surface, NodeFigure node, Map<Port, PortLabels.Label> labels) {
    Step step = node.step();
    Badge badge = badges.apply(step);
    String name = Objects.toString(step.getName(), "");
    String type =
        diagram.type(step).map(StepDescription::label).orElse(Objects.toString(step.getType(), ""));
    surface.group(
        name + " (" + type + "). " + badge.word() + ". " + badge.text(),
        () -> {
          card(surface, node, badge);
          header(surface, node.box(), name, type, badge);
          body(surface, node.box(), badge);
          if (surface.shows(Lettering.NAME)) {
            node.ports().forEach(port -> port(surface, node, port));
          }
          for (Port port : node.ports()) {
            Optional.ofNullable(labels.get(port))
                .ifPresent(label -> label(surface, label, port instanceof InputPort));
          }
        });
  }

  private void card(Surface surface, NodeFigure node, Badge badge) {
    Shape card = new Shape.Rounded(node.box(), CORNER);
    boolean chosen = selected.contains(node.step());
    boolean calm = badge.sign() == Badge.Sign.READY || badge.sign() == Badge.Sign.DONE;
    boolean missing = diagram.type(node.step()).isEmpty();
    Ink edge = chosen ? Ink.ACCENT : calm ? Ink.BORDER : Symbols.ink(badge.sign());
    if (chosen) {
      surface.fill(new Shape.Rounded(node.box().grown(5), CORNER + 5), Ink.HALO);
    }
    surface.fill(card, Ink.SURFACE);
    surface.stroke(card, edge, chosen ? 2.5 : 1, missing);
  }

  private static void header(Surface surface, Box box, String name, String type, Badge badge) {
    Spot left = new Spot(box.x() + PADDING, box.y() + 20);
    double room = box.width() - 2 * PADDING;
    Symbols.state(surface, left.plus(room - 7, -5), badge.sign());
    if (surface.shows(Lettering.NAME)) {
      surface.text(Lettering.NAME.cut(name, room - 20), left, false, Lettering.NAME, Ink.TEXT);
    } else if (surface.shows(Lettering.DISTANT)) {
      Spot line = new Spot(left.x(), box.centre().y() + 12);
      surface.text(Lettering.DISTANT.cut(name, room), line, false, Lettering.DISTANT, Ink.TEXT);
    }
    if (surface.shows(Lettering.SMALL)) {
      String shown = Lettering.SMALL.cut(type, room - Lettering.SMALL.width(badge.word()) - 8);
      surface.text(shown, left.plus(0, 16), false, Lettering.SMALL, Ink.MUTED);
      Ink ink = Symbols.ink(badge.sign());
      surface.text(badge.word(), left.plus(room, 16), true, Lettering.SMALL, ink);
    }
  }

  private static void body(Surface surface, Box box, Badge badge) {
    Spot left = new Spot(box.x() + PADDING, box.y() + HEADER);
    double room = box.width() - 2 * PADDING;
    double middle = (box.height() - HEADER) / 2;
    if (badge.sign() == Badge.Sign.RUNNING) {
      Box track = new Box(left.x(), left.y() + middle - 4, room - 48, 8);
      Box done = new Box(track.x(), track.y(), Math.max(8, track.width() * badge.progress()), 8);
      surface.fill(new Shape.Rounded(track, 4), Ink.RULE);
      surface.fill(new Shape.Rounded(done, 4), Ink.ACCENT);
    }
    if (!surface.shows(Lettering.BODY)) {
      return;
    }
    surface.fill(new Shape.Rounded(new Box(left.x(), left.y(), room, 1), 0), Ink.RULE);
    boolean running = badge.sign() == Badge.Sign.RUNNING;
    Ink ink =
        switch (badge.sign()) {
          case INVALID, FAILED -> Ink.ERROR;
          case READY, STALE -> Ink.MUTED;
          default -> Ink.TEXT;
        };
    List<String> lines = Lettering.BODY.wrap(badge.text(), room, 2);
    Spot line = left.plus(running ? room : 0, middle + 4 - 7.5 * (lines.size() - 1));
    for (String text : lines) {
      surface.text(text, line, running, Lettering.BODY, ink);
      line = line.plus(0, 15);
    }
  }

  private void port(Surface surface, NodeFigure node, Port port) {
    Symbols.port(surface, node.anchor(port), diagram.kind(port), diagram.isWired(port));
  }

  private static void label(Surface surface, PortLabels.Label label, boolean input) {
    Box box = label.box();
    Spot line = new Spot(input ? box.right() : box.x(), box.bottom() - 1);
    surface.text(label.text(), line, input, Lettering.SMALL, Ink.MUTED);
  }
}
