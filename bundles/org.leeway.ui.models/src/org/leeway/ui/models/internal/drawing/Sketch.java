package org.leeway.ui.models.internal.drawing;

import static org.leeway.ui.models.internal.Measures.si;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.HullSection;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.Nacelle;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.SemiSubmersible;
import org.leeway.model.turbine.Spar;
import org.leeway.model.turbine.Tube;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.ui.models.internal.drawing.Shape.Style;

/** A turbine seen from the side, in metres. A part whose place or size is not known is left out. */
public final class Sketch {
  private static final int LINE_POINTS = 80;

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Shape> plan = new ArrayList<>();
  private final double waterDepth;

  private Sketch(double waterDepth) {
    this.waterDepth = waterDepth;
  }

  /** Draws a turbine in water of a depth, which is NaN if it is not known. */
  public static Sketch of(Turbine turbine, double waterDepth) {
    Sketch sketch = new Sketch(waterDepth);
    if (turbine.getFoundation() instanceof Monopile pile) {
      sketch.addTube(pile);
      if (pile.getTransitionPiece() != null) {
        sketch.addTube(pile.getTransitionPiece());
      }
    } else if (turbine.getFoundation() instanceof Floater floater) {
      sketch.addFloater(floater);
    }
    double top = turbine.getTower() == null ? Double.NaN : sketch.addTube(turbine.getTower());
    if (turbine.getRotor() != null) {
      sketch.addRotor(turbine, top);
    }
    return sketch;
  }

  /** The shapes of the side view, from back to front. */
  public List<Shape> shapes() {
    return shapes;
  }

  /** The mooring lines from above, with y in place of z. */
  List<Shape> plan() {
    return plan;
  }

  double waterDepth() {
    return waterDepth;
  }

  /** Gives the elevation of the top. */
  private double addTube(Tube tube) {
    double z = si(tube, Literals.TUBE__BASE_ELEVATION);
    for (Can can : tube.getCans()) {
      double top = z + si(can, Literals.CAN__LENGTH);
      addCone(
          can,
          0,
          z,
          top,
          si(can, Literals.CAN__DIAMETER),
          si(can, Literals.CAN__TOP_DIAMETER, Literals.CAN__DIAMETER));
      z = top;
    }
    tube.getPointMasses()
        .forEach(
            mass -> add(shapes, mass, Style.POINT, 0, si(mass, Literals.POINT_MASS__ELEVATION)));
    return z;
  }

  private void addFloater(Floater floater) {
    floater.getMooringLines().forEach(this::addLine);
    double keel = -si(floater, Literals.FLOATER__DRAFT);
    if (floater instanceof Spar spar) {
      double z = keel;
      for (HullSection section : spar.getSections()) {
        double top = z + si(section, Literals.HULL_SECTION__LENGTH);
        addCone(
            section,
            0,
            z,
            top,
            si(section, Literals.HULL_SECTION__DIAMETER),
            si(section, Literals.HULL_SECTION__TOP_DIAMETER, Literals.HULL_SECTION__DIAMETER));
        z = top;
      }
    } else if (floater instanceof SemiSubmersible) {
      double deck = si(floater, Literals.SEMI_SUBMERSIBLE__FREEBOARD);
      double count = si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_COUNT);
      double diameter = si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_DIAMETER);
      double pontoonTop = keel + si(floater, Literals.SEMI_SUBMERSIBLE__PONTOON_HEIGHT);
      for (int column = 0; column < count; column++) {
        double heading =
            si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_HEADING) + 2 * Math.PI * column / count;
        double x = si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_OFFSET) * Math.cos(heading);
        addCone(floater, x / 2, keel, pontoonTop, x, x);
        addCone(floater, x, keel, deck, diameter, diameter);
      }
      double centre = si(floater, Literals.SEMI_SUBMERSIBLE__CENTRE_COLUMN_DIAMETER);
      addCone(floater, 0, keel, deck, centre, centre);
    }
  }

  private void addLine(MooringLine line) {
    double heading = si(line, Literals.MOORING_LINE__HEADING);
    double inner = si(line, Literals.MOORING_LINE__FAIRLEAD_RADIUS);
    double outer = si(line, Literals.MOORING_LINE__ANCHOR_RADIUS);
    double fairlead = si(line, Literals.MOORING_LINE__FAIRLEAD_ELEVATION);
    double cos = Math.cos(heading);
    add(
        plan,
        line,
        Style.MOORING,
        inner * cos,
        inner * Math.sin(heading),
        outer * cos,
        outer * Math.sin(heading));
    double span = outer - inner;
    double length = si(line, Literals.MOORING_LINE__LENGTH);
    if (span > 0 && fairlead + waterDepth > 0 && length > 0) {
      DoubleUnaryOperator height = Catenary.of(span, fairlead + waterDepth, length);
      double[] points = new double[2 * LINE_POINTS + 2];
      for (int at = 0; at <= LINE_POINTS; at++) {
        double x = span * ((double) at / LINE_POINTS);
        points[2 * at] = (outer - x) * cos;
        points[2 * at + 1] = height.applyAsDouble(x) - waterDepth;
      }
      add(shapes, line, Style.MOORING, points);
    } else {
      add(shapes, line, Style.POINT, inner * cos, fairlead);
    }
  }

  /** The blades are drawn upright and hanging, which shows the swept height and the clearance. */
  private void addRotor(Turbine turbine, double towerTop) {
    Rotor rotor = turbine.getRotor();
    Nacelle nacelle = turbine.getNacelle();
    double radius = si(rotor, Literals.ROTOR__RADIUS);
    double z = si(rotor, Literals.ROTOR__HUB_HEIGHT);
    double tilt = nacelle == null ? 0 : si(nacelle, Literals.NACELLE__TILT);
    double x = nacelle == null ? 0 : -si(nacelle, Literals.NACELLE__OVERHANG) * Math.cos(tilt);
    if (nacelle != null) {
      addBox(nacelle, 0.7 * x, -1.3 * x, towerTop, 2 * z - towerTop);
    }
    double cone = si(rotor, Literals.ROTOR__CONE);
    double chord = radius / 50;
    for (int side : new int[] {1, -1}) {
      double lean = side * tilt - cone;
      double tipX = x + radius * Math.sin(lean);
      double tipZ = z + side * radius * Math.cos(lean);
      add(shapes, rotor, Style.SYMBOL, x - chord, z, tipX, tipZ, x + chord, z);
    }
  }

  private void addBox(EObject element, double left, double right, double bottom, double top) {
    add(shapes, element, Style.SYMBOL, left, bottom, right, bottom, right, top, left, top);
  }

  private void addCone(
      EObject element, double x, double bottom, double top, double lower, double upper) {
    add(
        shapes,
        element,
        Style.SOLID,
        x - lower / 2,
        bottom,
        x + lower / 2,
        bottom,
        x + upper / 2,
        top,
        x - upper / 2,
        top);
  }

  private static void add(List<Shape> view, EObject element, Style style, double... points) {
    if (Arrays.stream(points).allMatch(Double::isFinite)) {
      view.add(new Shape(element, style, points));
    }
  }
}
