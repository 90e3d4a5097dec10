package org.leeway.structure.internal;

/**
 * A can between two elevations, whose outer diameter and wall vary linearly.
 *
 * @param part the tube that it belongs to
 */
public record Segment(
    Part part,
    double bottom,
    double top,
    double bottomDiameter,
    double topDiameter,
    double bottomThickness,
    double topThickness,
    double youngsModulus,
    double density) {

  /** Refuses a can that has no length, no wall or no bore. */
  public Segment {
    if (!(top > bottom
        && bottomThickness > 0
        && topThickness > 0
        && bottomDiameter >= 2 * bottomThickness
        && topDiameter >= 2 * topThickness
        && youngsModulus > 0
        && density > 0)) {
      throw new StructureException(
          "The can that starts at "
              + (float) bottom
              + " m needs a positive length, wall, modulus and density, and a wall thinner than its"
              + " radius. Check its values and any variable that acts on them.");
    }
  }

  /** The outer diameter at an elevation. */
  public double diameter(double z) {
    return bottomDiameter + (topDiameter - bottomDiameter) * (z - bottom) / (top - bottom);
  }

  /** The wall thickness at an elevation. */
  public double thickness(double z) {
    return bottomThickness + (topThickness - bottomThickness) * (z - bottom) / (top - bottom);
  }

  /** The mass, which Simpson's rule gives exactly. */
  public double mass() {
    double middle = massPerLength((bottom + top) / 2);
    return (top - bottom) * (massPerLength(bottom) + 4 * middle + massPerLength(top)) / 6;
  }

  double massPerLength(double z) {
    return density * Math.PI * thickness(z) * (diameter(z) - thickness(z));
  }

  double bendingStiffness(double z) {
    double outer = diameter(z) * diameter(z);
    double bore = diameter(z) - 2 * thickness(z);
    double inner = bore * bore;
    return youngsModulus * Math.PI / 64 * (outer - inner) * (outer + inner);
  }

  boolean holds(double z) {
    return z >= bottom && z < top;
  }

  Segment scaled(double stiffness, double mass) {
    return new Segment(
        part,
        bottom,
        top,
        bottomDiameter,
        topDiameter,
        bottomThickness,
        topThickness,
        youngsModulus * stiffness,
        density * mass);
  }
}
