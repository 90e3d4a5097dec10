package org.leeway.diagram.internal.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;

/** Finds places for steps with ELK's layered algorithm. The same study gets the same places. */
public final class Arranger {
  /** The room between two columns of nodes. */
  public static final int COLUMN_GAP = 72;

  /** The room between two nodes of a column. */
  public static final int ROW_GAP = 24;

  private static final Place ORIGIN = Place.at(0, 0);
  private static final int NOTES_WIDTH = 4 * (NodeFigure.WIDTH + COLUMN_GAP);

  private Arranger() {}

  /** New places for everything: the notes, which keep their widths, above the steps. */
  public static Layout arrange(Study study, Layout old) {
    return arrange(study, study.getSteps(), study.getNotes(), old);
  }

  /** A layout with all its places, and with the elements that had none arranged below them. */
  public static Layout complete(Study study, Layout partial) {
    List<Step> steps = study.getSteps().stream().filter(s -> partial.of(s).isEmpty()).toList();
    List<Note> notes = study.getNotes().stream().filter(n -> partial.of(n).isEmpty()).toList();
    if (steps.isEmpty() && notes.isEmpty()) {
      return partial;
    }
    Layout rest = arrange(study, steps, notes, partial);
    return partial.with(
        occupied(Layout.placeable(study), partial)
            .map(box -> rest.movedBy(box.x(), box.bottom() + 2 * ROW_GAP))
            .orElse(rest));
  }

  /** The rectangle that holds those of some steps and notes that have a place. */
  public static Optional<Box> occupied(List<? extends Element> elements, Layout layout) {
    return elements.stream()
        .flatMap(element -> layout.of(element).map(at -> box(element, at)).stream())
        .reduce(Box::union);
  }

  private static Box box(Element element, Place place) {
    return element instanceof Step step
        ? NodeFigure.of(step, place).box()
        : NoteFigure.of((Note) element, place).box();
  }

  private static Layout arrange(Study study, List<Step> steps, List<Note> notes, Layout old) {
    Layout above = inRows(notes, old);
    double top = occupied(notes, above).map(box -> box.bottom() + ROW_GAP).orElse(0.0);
    return steps.isEmpty() ? above : above.with(Layers.of(steps, study.getWires()).movedBy(0, top));
  }

  private static Layout inRows(List<Note> notes, Layout old) {
    Map<String, Place> places = new HashMap<>();
    double x = 0;
    double y = 0;
    double bottom = 0;
    for (Note note : notes) {
      if (x >= NOTES_WIDTH) {
        x = 0;
        y = bottom + ROW_GAP;
      }
      Place place = Place.at(x, y).withWidth(old.of(note).orElse(ORIGIN).width());
      Box box = NoteFigure.of(note, place).box();
      places.put(Layout.key(note), place);
      x = box.right() + COLUMN_GAP;
      bottom = Math.max(bottom, box.bottom());
    }
    return new Layout(places);
  }

  /** A class of its own, so that a study whose steps all have places does not load ELK. */
  private static final class Layers {
    static {
      LayoutMetaDataService.getInstance()
          .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    static Layout of(List<Step> steps, List<Wire> wires) {
      ElkNode graph = graph();
      Map<Step, ElkNode> nodes = new HashMap<>();
      Map<Port, ElkPort> ports = new HashMap<>();
      steps.forEach(step -> nodes.put(step, node(graph, NodeFigure.of(step, ORIGIN), ports)));
      for (Wire wire : wires) {
        if (ports.containsKey(wire.getSource()) && ports.containsKey(wire.getTarget())) {
          ElkGraphUtil.createSimpleEdge(ports.get(wire.getSource()), ports.get(wire.getTarget()));
        }
      }
      new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
      Map<String, Place> places = new HashMap<>();
      for (Step step : steps) {
        places.put(Layout.key(step), Place.at(nodes.get(step).getX(), nodes.get(step).getY()));
      }
      return new Layout(places);
    }

    private static ElkNode graph() {
      ElkNode graph = ElkGraphUtil.createGraph();
      graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
      graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
      graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
      graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
      graph.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_NODES);
      graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) ROW_GAP);
      graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, ROW_GAP / 2.0);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) COLUMN_GAP);
      graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, (double) COLUMN_GAP);
      return graph;
    }

    private static ElkNode node(ElkNode graph, NodeFigure figure, Map<Port, ElkPort> ports) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(figure.box().width(), figure.box().height());
      node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      for (Port port : figure.ports()) {
        ElkPort end = ElkGraphUtil.createPort(node);
        end.setLocation(figure.anchor(port).x(), figure.anchor(port).y());
        end.setProperty(
            LayeredOptions.PORT_SIDE, port instanceof InputPort ? PortSide.WEST : PortSide.EAST);
        ports.put(port, end);
      }
      return node;
    }
  }
}
