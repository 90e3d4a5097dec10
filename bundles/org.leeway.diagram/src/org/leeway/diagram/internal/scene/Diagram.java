package org.leeway.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.engine.StepCatalog;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;

/** The geometry of a study as it is at one moment: where everything lies, and what lies where. */
public final class Diagram {
  private static final Place ORIGIN = Place.at(0, 0);
  private static final double STUB = 48;
  private static final double STUB_PITCH = 20;

  private final Study study;
  private final Map<String, StepDescription> types = new HashMap<>();
  private final SortedSet<String> portTypes = new TreeSet<>();
  private final Map<Step, NodeFigure> nodes = new LinkedHashMap<>();
  private final Map<Note, NoteFigure> notes = new LinkedHashMap<>();
  private final Map<Wire, WireFigure> wires = new LinkedHashMap<>();
  private final Map<Port, Spot> anchors = new LinkedHashMap<>();
  private final Set<Port> wired = new HashSet<>();

  private Diagram(Study study, StepCatalog catalog, Layout layout) {
    this.study = study;
    for (StepType type : catalog.all()) {
      types.putIfAbsent(type.description().id(), type.description());
      type.description().outputs().forEach(port -> portTypes.add(port.type().id()));
    }
    for (Step step : study.getSteps()) {
      NodeFigure node = NodeFigure.of(step, layout.of(step).orElse(ORIGIN));
      nodes.put(step, node);
      node.ports().forEach(port -> anchors.put(port, node.anchor(port)));
    }
    for (Note note : study.getNotes()) {
      notes.put(note, NoteFigure.of(note, layout.of(note).orElse(ORIGIN)));
    }
    addWires();
  }

  /** The diagram of a study whose every step and note has a place; see {@link Arranger}. */
  public static Diagram of(Study study, StepCatalog catalog, Layout layout) {
    return new Diagram(study, catalog, layout);
  }

  /** The study. */
  public Study study() {
    return study;
  }

  /** The steps, the topmost last. */
  public Collection<NodeFigure> nodes() {
    return nodes.values();
  }

  /** The notes, the topmost last. */
  public Collection<NoteFigure> notes() {
    return notes.values();
  }

  /** The wires, with those that dangle. */
  public Collection<WireFigure> wires() {
    return wires.values();
  }

  /** The figure of a step. */
  public Optional<NodeFigure> node(Step step) {
    return find(nodes, step);
  }

  /** The figure of a note. */
  public Optional<NoteFigure> note(Note note) {
    return find(notes, note);
  }

  /** The figure of a wire. */
  public Optional<WireFigure> wire(Wire wire) {
    return find(wires, wire);
  }

  /** The middle of a port; empty if it is on no step of the study. */
  public Optional<Spot> anchor(Port port) {
    return find(anchors, port);
  }

  /** The installed type of a step. */
  public Optional<StepDescription> type(Step step) {
    return find(types, Objects.toString(step.getType(), ""));
  }

  /** Whether a wire ends at a port. */
  public boolean isWired(Port port) {
    return wired.contains(port);
  }

  /** The rectangle of a step, note, wire or port. */
  public Optional<Box> box(EObject object) {
    if (object instanceof Step step) {
      return node(step).map(NodeFigure::box);
    } else if (object instanceof Note note) {
      return note(note).map(NoteFigure::box);
    } else if (object instanceof Wire wire) {
      return wire(wire).map(WireFigure::box);
    }
    return object instanceof Port port
        ? anchor(port).map(spot -> Box.around(spot, Symbols.PORT_RADIUS))
        : Optional.empty();
  }

  /** The rectangle that holds everything; empty for an empty diagram. */
  public Optional<Box> bounds() {
    return Stream.concat(solids(), wires().stream().map(WireFigure::box)).reduce(Box::union);
  }

  /** Whether a rectangle is clear of steps and notes. */
  public boolean isFree(Box area) {
    return solids().noneMatch(area::touches);
  }

  /** The nearest port within reach of a point, unless a node lies over it. */
  public Optional<Port> portAt(Spot spot, double reach) {
    Optional<Step> top = stepAt(spot);
    return anchors.keySet().stream()
        .filter(port -> anchors.get(port).distance(spot) <= reach)
        .filter(port -> top.isEmpty() || top.get() == port.eContainer())
        .min(Comparator.comparingDouble(port -> anchors.get(port).distance(spot)));
  }

  /** The topmost step at a point. */
  public Optional<Step> stepAt(Spot spot) {
    return nodes().stream()
        .filter(node -> node.box().contains(spot))
        .map(NodeFigure::step)
        .reduce((below, above) -> above);
  }

  /** What is seen at a point: a step, else a wire within reach, else a note. */
  public Optional<Element> elementAt(Spot spot, double reach) {
    return stepAt(spot)
        .map(Element.class::cast)
        .or(
            () ->
                wires().stream()
                    .filter(wire -> wire.box().grown(reach).contains(spot))
                    .filter(wire -> wire.distance(spot) <= reach)
                    .min(Comparator.comparingDouble(wire -> wire.distance(spot)))
                    .map(WireFigure::wire))
        .or(
            () ->
                notes().stream()
                    .filter(note -> note.box().contains(spot))
                    .map(NoteFigure::note)
                    .reduce((below, above) -> above));
  }

  /**
   * What a rubber band selects: the steps and notes that it touches or, if it touches none, the
   * wires. A wire of a selected step goes with the step anyway.
   */
  public List<Element> within(Box band) {
    List<Element> found = new ArrayList<>();
    nodes().stream().filter(n -> band.touches(n.box())).forEach(n -> found.add(n.step()));
    notes().stream().filter(n -> band.touches(n.box())).forEach(n -> found.add(n.note()));
    if (found.isEmpty()) {
      wires().stream()
          .filter(wire -> band.touches(wire.box()) && wire.crosses(band))
          .forEach(wire -> found.add(wire.wire()));
    }
    return found;
  }

  /** The area in which this diagram's figures lie elsewhere than another's of the same model. */
  public Optional<Box> movedSince(Diagram other) {
    return Stream.of(
            moved(nodes, other.nodes, NodeFigure::box),
            moved(notes, other.notes, NoteFigure::box),
            moved(wires, other.wires, WireFigure::box))
        .flatMap(List::stream)
        .reduce(Box::union)
        .map(box -> box.grown(Painter.OVERHANG));
  }

  /** The number of a port's type among those that installed steps give; -1 for any other. */
  int kind(Port port) {
    String type = Objects.toString(port.getType(), "");
    return portTypes.contains(type) ? portTypes.headSet(type).size() : -1;
  }

  private static <K, F> List<Box> moved(Map<K, F> now, Map<K, F> before, Function<F, Box> box) {
    List<Box> boxes = new ArrayList<>();
    for (K key : now.keySet()) {
      if (before.containsKey(key) && !Objects.equals(before.get(key), now.get(key))) {
        boxes.add(box.apply(before.get(key)).union(box.apply(now.get(key))));
      }
    }
    return boxes;
  }

  private Stream<Box> solids() {
    return Stream.concat(
        nodes().stream().map(NodeFigure::box), notes().stream().map(NoteFigure::box));
  }

  /** A wire that has lost a port is a stub; one that has lost both lies below everything. */
  private void addWires() {
    Router router = new Router(solids().toList());
    Box all = solids().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    Spot below = new Spot(all.x(), all.bottom() + STUB_PITCH);
    Map<Spot, Integer> stubs = new HashMap<>();
    for (Wire wire : study.getWires()) {
      Spot from = anchors.get(wire.getSource());
      Spot to = anchors.get(wire.getTarget());
      wired.add(wire.getSource());
      wired.add(wire.getTarget());
      if (from != null && to != null) {
        wires.put(wire, new WireFigure(wire, router.route(from, to), List.of()));
        continue;
      }
      Spot root = from != null ? from : to != null ? to : below;
      double drop = STUB_PITCH * stubs.merge(root, 1, Integer::sum);
      Spot start = from != null ? from : root.plus(to != null ? -STUB : 0, drop);
      Spot end = to != null ? to : root.plus(STUB, drop);
      List<Spot> loose = Stream.of(start, end).filter(spot -> !spot.equals(root)).toList();
      wires.put(wire, new WireFigure(wire, Router.direct(start, end), loose));
    }
  }

  private static <K, V> Optional<V> find(Map<K, V> map, K key) {
    return map.containsKey(key) ? Optional.of(map.get(key)) : Optional.empty();
  }
}
