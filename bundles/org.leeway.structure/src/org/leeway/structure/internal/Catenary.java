package org.leeway.structure.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * An elastic line at rest between a fairlead and an anchor on a flat sea bed without friction.
 * Immutable.
 */
public final class Catenary {
  private static final double TOLERANCE = 1e-12;
  private static final int MOST_ITERATIONS = 200;

  /** The horizontal force, as a share of the line's weight, below which it counts as slack. */
  private static final double SLACK = 1e-9;

  private final double length;
  private final double weight;
  private final double stiffness;
  private final List<Clump> clumps;

  /**
   * A weight on the line.
   *
   * @param distance the unstretched length from the fairlead
   * @param weight its weight in water
   */
  public record Clump(double distance, double weight) {}

  /**
   * The forces in a line.
   *
   * @param horizontal the horizontal force, which is the same all along
   * @param vertical the downward pull on the fairlead
   * @param anchorVertical the upward pull on the anchor
   * @param groundedLength the unstretched length that lies on the sea bed
   */
  public record State(
      double horizontal, double vertical, double anchorVertical, double groundedLength) {
    /** The tension at the fairlead. */
    public double tension() {
      return Math.hypot(horizontal, vertical);
    }
  }

  private Catenary(double length, double weight, double stiffness, List<Clump> clumps) {
    this.length = length;
    this.weight = weight;
    this.stiffness = stiffness;
    this.clumps = clumps;
  }

  /** A line of an unstretched length, a weight per length in water, and an axial stiffness EA. */
  public static Catenary of(
      double length, double weightPerLength, double axialStiffness, List<Clump> clumps) {
    if (!(length > 0 && weightPerLength > 0 && axialStiffness > 0)) {
      throw new StructureException(
          "A mooring line needs a length and a stiffness, and must be heavier than water. Check"
              + " its mass per length and its diameter.");
    }
    if (!clumps.stream().allMatch(c -> c.distance > 0 && c.distance <= length && c.weight >= 0)) {
      throw new StructureException(
          "A clump weight must hang on its line and be heavier than water. Check its values.");
    }
    return new Catenary(
        length,
        weightPerLength,
        axialStiffness,
        clumps.stream().sorted(Comparator.comparingDouble(Clump::distance)).toList());
  }

  /** The forces with the fairlead this far from the anchor and this high above it. */
  public State solve(double span, double height) {
    if (!(span >= 0 && height > 0 && Double.isFinite(span + height))) {
      throw new StructureException(
          "A fairlead is not above the sea bed. Check its elevation and the water depth.");
    }
    Shape shape = new Shape();
    double slack = SLACK * weight * length;
    shape.vertical = weight * height;
    shape.hang(slack, height);
    if (shape.x >= span) {
      return new State(0, shape.vertical, shape.anchorVertical, shape.grounded);
    }
    double horizontal =
        rootOfRising(
            weight * height,
            slack,
            h -> {
              shape.hang(h, height);
              return new Residual(
                  shape.x - span, shape.xByH - shape.xByV * shape.xByV / shape.zByV);
            });
    return new State(horizontal, shape.vertical, shape.anchorVertical, shape.grounded);
  }

  private record Residual(double value, double slope) {}

  /** Newton's method, kept in a bracket. The last point that it tries is the root. */
  private double rootOfRising(double start, double lowest, DoubleFunction<Residual> function) {
    double low = lowest;
    double high = Double.POSITIVE_INFINITY;
    double x = start;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Residual residual = function.apply(x);
      if (Math.abs(residual.value) <= TOLERANCE * length || high - low <= TOLERANCE * x) {
        return x;
      }
      if (residual.value > 0) {
        high = x;
      } else {
        low = x;
      }
      double next = x - residual.value / residual.slope;
      // Every eighth step halves the bracket, since Newton's may cycle at a clump's kink.
      boolean trusted = next > low && next < high && i % 8 != 7;
      x = trusted ? next : Double.isFinite(high) ? (low + high) / 2 : 2 * x;
    }
    throw new StructureException("A mooring line found no shape. Check its length and stiffness.");
  }

  /** Where the fairlead lies for given forces on it, with the derivatives. */
  private final class Shape {
    double vertical;
    double anchorVertical;
    double grounded;
    double x;
    double z;
    double xByH;
    double xByV;
    double zByV;

    /** Finds the vertical force that lifts the fairlead to a height. */
    void hang(double horizontal, double height) {
      vertical =
          rootOfRising(
              vertical,
              0,
              v -> {
                walk(horizontal, v);
                return new Residual(z - height, zByV);
              });
    }

    /** Goes down from the fairlead until the vertical force is used up; the rest is grounded. */
    private void walk(double h, double fairleadVertical) {
      x = z = xByH = xByV = zByV = 0;
      double v = fairleadVertical;
      double hung = 0;
      for (int i = 0; i <= clumps.size() && v > 0; i++) {
        double piece = (i < clumps.size() ? clumps.get(i).distance : length) - hung;
        double lifted = Math.min(piece, v / weight);
        double below = lifted < piece ? 0 : v - weight * lifted;
        double upper = Math.sqrt(h * h + v * v);
        double lower = Math.sqrt(h * h + below * below);
        // Written without differences of large numbers, for lines that are nearly straight.
        double rise = lifted * (v + below) / (upper + lower);
        double angle = Math.log1p(weight * (lifted + rise) / (below + lower));
        double sines = v / upper - below / lower;
        x += h * angle / weight;
        z += rise + lifted * (v + below) / (2 * stiffness);
        xByH += (angle - sines) / weight;
        xByV += (h / upper - h / lower) / weight;
        zByV += sines / weight + lifted / stiffness;
        hung += lifted;
        v = below - (i < clumps.size() ? clumps.get(i).weight : 0);
      }
      anchorVertical = Math.max(v, 0);
      grounded = length - hung;
      x += grounded + h * length / stiffness;
      xByH += length / stiffness;
    }
  }
}
