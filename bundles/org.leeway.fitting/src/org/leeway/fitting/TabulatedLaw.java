package org.leeway.fitting;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leeway.probability.NormalScoreDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/**
 * A law given by its density alone. Each tail is summed from its own end, and the map to standard
 * normal space is a monotone cubic spline through those sums, which goes on straight beyond them.
 */
final class TabulatedLaw implements NormalScoreDistribution {
  private static final double SMALLEST_TAIL = 1e-290;

  private final Stretch stretch;
  private final double[] nodes;
  private final double[] normal;
  private final double[] slopes;
  private final double mean;
  private final double sd;

  /**
   * Tabulates a law.
   *
   * @param grid rising values of t, beyond which lies no probability that counts
   * @param density of t, up to a factor
   */
  TabulatedLaw(Stretch stretch, double[] grid, DoubleUnaryOperator density) {
    this.stretch = stretch;
    Panels panels = Panels.between(grid);
    double[] masses = new double[panels.points().length];
    Arrays.setAll(masses, i -> panels.weights()[i] * density.applyAsDouble(panels.points()[i]));
    double total = Arrays.stream(masses).sum();
    mean = average(panels, masses, x -> x) / total;
    sd = Math.sqrt(average(panels, masses, x -> (x - mean) * (x - mean)) / total);

    double[] below = new double[grid.length];
    double[] above = new double[grid.length];
    for (int i = 1, j = grid.length - 2; i < grid.length; i++, j--) {
      below[i] = below[i - 1] + panelMass(masses, i - 1) / total;
      above[j] = above[j + 1] + panelMass(masses, j) / total;
    }
    double[] u = new double[grid.length];
    IntStream.Builder rising = IntStream.builder();
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < grid.length; i++) {
      if (Math.min(below[i], above[i]) > SMALLEST_TAIL) {
        u[i] =
            below[i] < above[i]
                ? StandardNormal.quantile(below[i])
                : StandardNormal.inverseSurvival(above[i]);
        // In a gap between clusters u stands still, and a spline through it could not be inverted.
        if (u[i] > highest + 1e-13) {
          highest = u[i];
          rising.add(i);
        }
      }
    }
    int[] kept = rising.build().toArray();
    nodes = Arrays.stream(kept).mapToDouble(i -> grid[i]).toArray();
    normal = Arrays.stream(kept).mapToDouble(i -> u[i]).toArray();
    slopes = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      double exact = density.applyAsDouble(nodes[i]) / total / StandardNormal.density(normal[i]);
      // Fritsch and Carlson's bound keeps the spline monotone.
      double bound = 3 * Math.min(secant(Math.max(0, i - 1)), secant(Math.min(i, kept.length - 2)));
      slopes[i] = Math.max(1e-9 * bound, Math.min(exact, bound));
    }
  }

  @Override
  public double toStandardNormal(double x) {
    if (x <= stretch.lower() || x >= stretch.upper()) {
      return x <= stretch.lower() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double t = stretch.t(x);
    return value(panel(nodes, t), t);
  }

  @Override
  public double fromStandardNormal(double u) {
    int i = panel(normal, u);
    if (i < 0 || i == nodes.length - 1) {
      int end = Math.max(0, i);
      return stretch.x(nodes[end] + (u - normal[end]) / slopes[end]);
    }
    double low = nodes[i];
    double high = nodes[i + 1];
    double t = low + (u - normal[i]) / secant(i);
    for (int step = 0; step < 60; step++) {
      double miss = value(i, t) - u;
      if (Math.abs(miss) <= 1e-15 * (1 + Math.abs(u))) {
        break;
      }
      low = miss < 0 ? t : low;
      high = miss < 0 ? high : t;
      double next = t - miss / derivative(i, t);
      if (next == t) {
        break;
      }
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return stretch.x(t);
  }

  @Override
  public double logDensity(double x) {
    if (x <= stretch.lower() || x >= stretch.upper()) {
      return Double.NEGATIVE_INFINITY;
    }
    double t = stretch.t(x);
    int i = panel(nodes, t);
    return StandardNormal.logDensity(value(i, t))
        + Math.log(derivative(i, t))
        - stretch.logSlope(t);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sd() {
    return sd;
  }

  @Override
  public Support support() {
    return new Support(stretch.lower(), stretch.upper());
  }

  private double average(Panels panels, double[] masses, DoubleUnaryOperator function) {
    return IntStream.range(0, masses.length)
        .filter(i -> masses[i] > 0)
        .mapToDouble(i -> masses[i] * function.applyAsDouble(stretch.x(panels.points()[i])))
        .sum();
  }

  private static double panelMass(double[] masses, int panel) {
    return Arrays.stream(masses, Panels.ORDER * panel, Panels.ORDER * (panel + 1)).sum();
  }

  /** The last node at or below a value; -1 before the first. */
  private static int panel(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return found < 0 ? -found - 2 : found;
  }

  private double secant(int i) {
    return (normal[i + 1] - normal[i]) / (nodes[i + 1] - nodes[i]);
  }

  private double value(int i, double t) {
    if (i < 0 || i == nodes.length - 1) {
      int end = Math.max(0, i);
      return normal[end] + slopes[end] * (t - nodes[end]);
    }
    double s = (t - nodes[i]) / (nodes[i + 1] - nodes[i]);
    return normal[i] + (t - nodes[i]) * (slopes[i] + s * (square(i) + s * cube(i)));
  }

  private double derivative(int i, double t) {
    if (i < 0 || i == nodes.length - 1) {
      return slopes[Math.max(0, i)];
    }
    double s = (t - nodes[i]) / (nodes[i + 1] - nodes[i]);
    return Math.max(0, slopes[i] + s * (2 * square(i) + 3 * s * cube(i)));
  }

  private double square(int i) {
    return 3 * secant(i) - 2 * slopes[i] - slopes[i + 1];
  }

  private double cube(int i) {
    return slopes[i] + slopes[i + 1] - 2 * secant(i);
  }
}
