package org.leeway.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.leeway.fitting.Knowledge.Fact;
import org.leeway.probability.Distribution;

/**
 * Finds the density exp(&Sigma; &lambda;<sub>k</sub> f<sub>k</sub>(x)) under which every feature
 * f<sub>k</sub> has the mean 0, by Newton's method on the convex logarithm of its integral.
 */
final class EntropyDual {
  private static final int SEARCH_PANELS = 700;
  private static final int TABLE_PANELS = 3000;
  private static final int MOST_STEPS = 400;
  private static final double TOLERANCE = 1e-7;
  private static final double LOG_NEGLIGIBLE = -60;

  /**
   * The search is first kept within so many sd. Far out, the least step to the wrong side of 0 in
   * the highest multiplier would put all the weight at an end, and stall it.
   */
  private static final double[] REACHES = {8, 20, 60, 300, Double.POSITIVE_INFINITY};

  private final Knowledge known;
  private final Stretch stretch;
  private final double scale;
  private final List<DoubleUnaryOperator> features = new ArrayList<>();
  private final double[] start;
  private double[] multipliers = {};

  EntropyDual(Knowledge known) {
    this.known = known;
    stretch = known.support();
    double mean = known.get(Fact.MEAN);
    double above = mean - stretch.lower();
    double below = stretch.upper() - mean;
    scale = known.has(Fact.SD) ? known.get(Fact.SD) : Math.min(above, below);
    DoubleStream.Builder first = DoubleStream.builder();
    if (known.has(Fact.MEAN)) {
      features.add(this::z);
      first.add(known.has(Fact.SD) ? 0 : above < below ? -1 : 1);
    }
    List<Fact> powers = List.of(Fact.SD, Fact.SKEWNESS, Fact.KURTOSIS);
    for (Fact fact : powers.stream().filter(known::has).toList()) {
      int power = 2 + powers.indexOf(fact);
      double target = fact == Fact.SD ? 1 : known.get(fact);
      features.add(t -> Math.pow(z(t), power) - target);
      first.add(fact == Fact.SD ? -0.5 : 0);
    }
    double logCentre = Math.log(known.get(Fact.GEOMETRIC_MEAN));
    if (known.has(Fact.GEOMETRIC_MEAN)) {
      features.add(t -> (stretch.logAboveLower(t) - logCentre) / width());
      first.add(0);
    }
    if (known.has(Fact.LOG_SD)) {
      double logSd = known.get(Fact.LOG_SD);
      features.add(t -> Math.pow((stretch.logAboveLower(t) - logCentre) / logSd, 2) - 1);
      first.add(-0.5);
    }
    if (known.has(Fact.UPPER_GEOMETRIC_MEAN)) {
      double centre = Math.log(known.get(Fact.UPPER_GEOMETRIC_MEAN));
      features.add(t -> (stretch.logBelowUpper(t) - centre) / width());
      first.add(0);
    }
    start = first.build().toArray();
  }

  /** The unit of z = (x - mean) / scale. */
  double scale() {
    return scale;
  }

  /** After {@link #solve}: the multiplier of z, and then that of z squared. */
  double coefficient(int feature) {
    return multipliers[feature];
  }

  /** The law, once a finer and wider rule than the search's has confirmed its moments. */
  Distribution solve() {
    boolean bounded = stretch.hasLower() && stretch.hasUpper();
    boolean oneBound = stretch.hasLower() || stretch.hasUpper();
    if (!bounded
        && !known.has(Fact.SD)
        && !known.has(Fact.LOG_SD)
        && !(oneBound && known.has(Fact.MEAN))) {
      throw new FitException(
          "Too little is known: ever wider laws have ever more entropy. Give both bounds, one bound"
              + " and the mean, or the mean and the sd.");
    }
    double[] grid = grid(TABLE_PANELS);
    Rule check = new Rule(grid, Double.POSITIVE_INFINITY);
    for (double reach : REACHES) {
      multipliers = new Rule(grid(SEARCH_PANELS), reach).minimise();
      double logTotal = check.logTotal(multipliers);
      if (Arrays.stream(check.means()).allMatch(mean -> Math.abs(mean) < TOLERANCE)
          && fadesOut(grid, logTotal)) {
        return new TabulatedLaw(stretch, grid, t -> Math.exp(logDensity(t) - logTotal));
      }
    }
    throw new FitException(
        bounded
            ? "No law between these bounds was found that has these moments. Check that they agree with each other."
            : "No law with these moments has the greatest entropy: ever longer tails have more, or the"
                + " moments disagree. Give both bounds, or say that the logarithms are finite.");
  }

  private double z(double t) {
    return (stretch.x(t) - known.get(Fact.MEAN)) / scale;
  }

  private double logDensity(double t) {
    double sum = stretch.logSlope(t);
    for (int k = 0; k < multipliers.length; k++) {
      sum += multipliers[k] * features.get(k).applyAsDouble(t);
    }
    return sum;
  }

  private boolean fadesOut(double[] grid, double logTotal) {
    int last = grid.length - 1;
    return logDensity(grid[0]) - logTotal < Math.min(LOG_NEGLIGIBLE, logDensity(grid[1]) - logTotal)
        && logDensity(grid[last]) - logTotal
            < Math.min(LOG_NEGLIGIBLE, logDensity(grid[last - 1]) - logTotal);
  }

  private double centre() {
    if (known.has(Fact.MEAN)) {
      return known.get(Fact.MEAN);
    }
    return known.has(Fact.GEOMETRIC_MEAN)
        ? stretch.lower() + known.get(Fact.GEOMETRIC_MEAN)
        : stretch.upper() - known.get(Fact.UPPER_GEOMETRIC_MEAN);
  }

  /** Roughly the spread of t. */
  private double width() {
    if (!stretch.hasLower() && !stretch.hasUpper()) {
      return scale;
    }
    double above = centre() - stretch.lower();
    double below = stretch.upper() - centre();
    double mean = known.get(Fact.MEAN);
    return DoubleStream.of(
            1,
            known.get(Fact.SD) * (1 / above + 1 / below),
            known.get(Fact.LOG_SD) * (1 + above / below),
            Math.sqrt(2 * Math.log((mean - stretch.lower()) / known.get(Fact.GEOMETRIC_MEAN))),
            Math.sqrt(
                2 * Math.log((stretch.upper() - mean) / known.get(Fact.UPPER_GEOMETRIC_MEAN))))
        .filter(each -> each > 0)
        .min()
        .orElseThrow();
  }

  /** Values of t that are close together at the centre, and ever farther apart towards the ends. */
  private double[] grid(int panels) {
    double centre = stretch.t(centre());
    double width = width();
    double endless =
        stretch.hasLower() || stretch.hasUpper() ? Math.min(100, 1000 * width) : 1000 * width;
    double from = -FastMath.asinh((stretch.hasLower() ? 5000 : endless) / width);
    double to = FastMath.asinh((stretch.hasUpper() ? 5000 : endless) / width);
    return IntStream.rangeClosed(0, panels)
        .mapToDouble(i -> centre + width * Math.sinh(from + (to - from) * i / panels))
        .toArray();
  }

  /** The features at the points of a quadrature rule. */
  private final class Rule {
    private final double[] logWeights;
    private final double[][] values;
    private final double[] masses;

    Rule(double[] grid, double reach) {
      Panels panels = Panels.between(grid);
      double[] t = panels.points();
      int[] kept = IntStream.range(0, t.length).filter(i -> !(Math.abs(z(t[i])) > reach)).toArray();
      logWeights =
          Arrays.stream(kept)
              .mapToDouble(i -> Math.log(panels.weights()[i]) + stretch.logSlope(t[i]))
              .toArray();
      values =
          features.stream()
              .map(
                  feature ->
                      Arrays.stream(kept).mapToDouble(i -> feature.applyAsDouble(t[i])).toArray())
              .toArray(double[][]::new);
      masses = new double[kept.length];
    }

    /** Also leaves each point's share of the total in {@link #masses}. */
    double logTotal(double[] lambda) {
      System.arraycopy(logWeights, 0, masses, 0, masses.length);
      for (int k = 0; k < lambda.length; k++) {
        for (int i = 0; i < masses.length; i++) {
          masses[i] += lambda[k] * values[k][i];
        }
      }
      double peak = Arrays.stream(masses).max().orElse(Double.NaN);
      Arrays.setAll(masses, i -> Math.exp(masses[i] - peak));
      double total = Arrays.stream(masses).sum();
      Arrays.setAll(masses, i -> masses[i] / total);
      return peak + Math.log(total);
    }

    double[] minimise() {
      double[] lambda = start;
      double height = logTotal(lambda);
      for (int step = 0; step < MOST_STEPS; step++) {
        double[] means = means();
        if (Arrays.stream(means).allMatch(mean -> Math.abs(mean) < 1e-13)) {
          break;
        }
        double[] direction = newtonStep(means);
        double[] trial = lambda;
        double reached = Double.NaN;
        // Next to the minimum, rounding hides the gain of a step that still mends the moments.
        double allowed = height + 1e-14 * (1 + Math.abs(height));
        for (double length = 1; length > 1e-12 && !(reached <= allowed); length /= 2) {
          trial =
              new ArrayRealVector(direction)
                  .mapMultiply(-length)
                  .add(new ArrayRealVector(lambda))
                  .toArray();
          reached = logTotal(trial);
        }
        if (!(reached <= allowed)) {
          break;
        }
        lambda = trial;
        if (reached >= height && Arrays.stream(means()).allMatch(mean -> Math.abs(mean) < 1e-10)) {
          break;
        }
        height = reached;
      }
      return lambda;
    }

    double[] means() {
      double[] means = new double[values.length];
      Arrays.setAll(means, k -> MathArrays.linearCombination(masses, values[k]));
      return means;
    }

    private double[] newtonStep(double[] means) {
      double[][] covariance = new double[means.length][means.length];
      for (int j = 0; j < means.length; j++) {
        for (int k = 0; k < means.length; k++) {
          for (int i = 0; i < masses.length; i++) {
            covariance[j][k] += masses[i] * (values[j][i] - means[j]) * (values[k][i] - means[k]);
          }
        }
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(covariance), Double.MIN_NORMAL).getSolver();
      return solver.isNonSingular() ? solver.solve(new ArrayRealVector(means)).toArray() : means;
    }
  }
}
