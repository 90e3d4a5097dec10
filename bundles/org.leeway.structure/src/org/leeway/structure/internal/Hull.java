package org.leeway.structure.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** The hydrostatics of a floater at its draft, and its added mass by strip theory. Immutable. */
public final class Hull {
  /**
   * The added mass of a rectangle over that of the circle on its side across the flow, by its side
   * along the flow over that across (potential flow).
   */
  private static final UnivariateFunction RECTANGLE =
      new LinearInterpolator()
          .interpolate(
              new double[] {0, 0.1, 0.2, 0.5, 1, 2, 5, 10},
              new double[] {1, 1.14, 1.21, 1.36, 1.51, 1.70, 1.98, 2.23});

  private final Fluid fluid;
  private final RigidMass addedVolume = new RigidMass();
  private double volume;
  private double volumeMoment;
  private double waterplaneArea;
  private double waterplaneInertia;

  /**
   * The water and how it moves with the hull.
   *
   * @param addedMassCoefficient for flow across a column
   * @param heaveAddedMass if empty, it follows from the shape
   */
  public record Fluid(double density, double addedMassCoefficient, OptionalDouble heaveAddedMass) {}

  /** A cylindrical or conical length of a spar. */
  public record Section(double length, double bottomDiameter, double topDiameter) {}

  /** Evenly spaced outer columns, joined at the keel by radial pontoons to a centre column. */
  public record Columns(
      int count,
      double diameter,
      double offset,
      double centreDiameter,
      double pontoonWidth,
      double pontoonHeight) {}

  private Hull(Fluid fluid) {
    this.fluid = fluid;
  }

  /** A spar of sections from the keel up. */
  public static Hull spar(double draft, List<Section> sections, Fluid fluid) {
    Hull hull = new Hull(fluid);
    double bottom = -draft;
    for (Section section : sections) {
      hull.addColumn(0, 0, bottom, section);
      bottom += section.length;
    }
    hull.addKeel(0, 0, -draft, sections.get(0).bottomDiameter);
    return hull.finished();
  }

  /** A semi-submersible. Its matrices do not depend on its heading. */
  public static Hull semiSubmersible(double draft, Columns shape, Fluid fluid) {
    Hull hull = new Hull(fluid);
    double width = shape.pontoonWidth;
    double height = Math.min(shape.pontoonHeight, draft);
    double middle = height / 2 - draft;
    // The pontoons meet in a polygon, whose sides lie this far from the axis.
    double hub = width / 2 / Math.tan(Math.PI / shape.count);
    double centre = shape.centreDiameter;
    hull.addColumn(0, 0, height - draft, new Section(draft, centre, centre));
    hull.addKeel(0, 0, -draft, centre);
    double covered = shape.count * (halfStripInCircle(width, centre) - width * hub / 2);
    if (centre / 2 > Math.hypot(hub, width / 2)) {
      hull.addVolume(height * (Math.PI / 4 * centre * centre - covered), middle);
    }
    for (int i = 0; i < shape.count; i++) {
      double cos = Math.cos(2 * Math.PI * i / shape.count);
      double sin = Math.sin(2 * Math.PI * i / shape.count);
      hull.addColumn(
          shape.offset * cos,
          shape.offset * sin,
          -draft,
          new Section(2 * draft, shape.diameter, shape.diameter));
      hull.addKeel(shape.offset * cos, shape.offset * sin, -draft, shape.diameter);
      double plan = width * (shape.offset - hub / 2) - halfStripInCircle(width, shape.diameter);
      hull.addVolume(height * plan, middle);
      double free = shape.offset - shape.diameter / 2 - hub;
      for (int k = 0; k < Mesh.POINTS.length; k++) {
        double radius = hub + Mesh.POINTS[k] * free;
        double[] at = {radius * cos, radius * sin, middle};
        double length = Mesh.WEIGHTS[k] * free;
        hull.addedVolume.addAlong(at, 0, 0, 1, length * rectangle(width, height));
        hull.addedVolume.addAlong(at, -sin, cos, 0, length * rectangle(height, width));
      }
    }
    return hull.finished();
  }

  /** The displaced volume. */
  public double volume() {
    return volume;
  }

  /** The elevation of its centre. */
  public double buoyancyElevation() {
    return volumeMoment / volume;
  }

  /** The area that the hull cuts from the surface. */
  public double waterplaneArea() {
    return waterplaneArea;
  }

  /** The second moment of that area about a horizontal axis through the centre. */
  public double waterplaneInertia() {
    return waterplaneInertia;
  }

  /** The 6 by 6 added mass about the point on the axis at the still water level. */
  public double[][] addedMass() {
    return addedVolume.times(fluid.density);
  }

  double waterDensity() {
    return fluid.density;
  }

  private void addColumn(double x, double y, double bottom, Section section) {
    double wet = Math.min(section.length, -bottom);
    double taper = (section.topDiameter - section.bottomDiameter) / section.length;
    for (int k = 0; k < Mesh.POINTS.length && wet > 0; k++) {
      double diameter = section.bottomDiameter + taper * Mesh.POINTS[k] * wet;
      double slice = Mesh.WEIGHTS[k] * wet * Math.PI / 4 * diameter * diameter;
      double z = bottom + Mesh.POINTS[k] * wet;
      addVolume(slice, z);
      addedVolume.addHorizontal(new double[] {x, y, z}, fluid.addedMassCoefficient * slice);
    }
    if (bottom < 0 && bottom + section.length >= 0) {
      double diameter = section.bottomDiameter + taper * wet;
      double area = Math.PI / 4 * diameter * diameter;
      waterplaneArea += area;
      waterplaneInertia += area * (diameter * diameter / 16 + x * x);
    }
  }

  /** A keel carries a hemisphere of water along. */
  private void addKeel(double x, double y, double z, double diameter) {
    addedVolume.addAlong(new double[] {x, y, z}, 0, 0, 1, Math.PI / 12 * Math.pow(diameter, 3));
  }

  private void addVolume(double part, double z) {
    volume += part;
    volumeMoment += part * z;
  }

  private Hull finished() {
    if (!(waterplaneArea > 0)) {
      throw new StructureException("The hull does not reach the surface. Check its draft.");
    }
    fluid.heaveAddedMass.ifPresent(mass -> addedVolume.matrix[2][2] = mass / fluid.density);
    return this;
  }

  private static double rectangle(double across, double along) {
    return RECTANGLE.value(Math.min(along / across, 10)) * Math.PI / 4 * across * across;
  }

  /** The area of a circle that is covered by a strip which ends at its centre. */
  private static double halfStripInCircle(double width, double diameter) {
    double angle = Math.asin(Math.min(1, width / diameter));
    return diameter * diameter / 4 * (angle + Math.sin(angle) * Math.cos(angle));
  }
}
