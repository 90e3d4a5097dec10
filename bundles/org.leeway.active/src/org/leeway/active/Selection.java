package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.active.Sums.Doubt;
import org.leeway.linear.Elementwise;
import org.leeway.probability.StandardNormal;

/**
 * Chooses a batch of calls, one after the other. The variance that a call leaves does not depend on
 * its value, so each choice knows what the earlier ones will explain.
 */
final class Selection {
  private static final int CANDIDATES = 200;

  /** A call that explains less than this share of a point's variance leaves it as it is. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The points to call, and the criterion before the first; see {@link Round#criterion}. */
  record Batch(List<double[]> points, double criterion) {}

  private final Criterion criterion;
  private final List<Doubt> candidates;
  private final double[] mean;
  private final double[] sd;
  private final double[][] covariance;
  private final double[] variance;
  private final boolean[] taken;

  Selection(Criterion criterion, Surrogate surrogate, List<Doubt> candidates) {
    this.criterion = criterion;
    this.candidates = candidates;
    double[][] u = Points.block(candidates.stream().map(Doubt::u).toList());
    Surrogate.Prediction at = surrogate.predict(u, candidates.size());
    mean = at.mean();
    sd = at.sd();
    covariance = surrogate.covariance(u, mean.length);
    variance = Arrays.stream(sd).map(value -> value * value).toArray();
    taken = new boolean[mean.length];
  }

  static Batch choose(Criterion criterion, Surrogate surrogate, List<Doubt> doubts, int size) {
    List<Doubt> candidates = thinned(doubts, Math.max(CANDIDATES, 4 * size));
    return candidates.isEmpty()
        ? new Batch(List.of(), Double.NaN)
        : new Selection(criterion, surrogate, candidates).choose(size);
  }

  /** Resamples by mass, with new weights that keep every integral. No point comes twice. */
  static List<Doubt> thinned(List<Doubt> doubts, int count) {
    double step = doubts.stream().mapToDouble(Doubt::mass).sum() / count;
    List<Doubt> kept = new ArrayList<>();
    double passed = 0.5;
    for (Doubt doubt : doubts) {
      passed += doubt.mass() / step;
      double hits = Math.floor(passed);
      passed -= hits;
      if (hits > 0) {
        kept.add(new Doubt(doubt.u(), hits * step / doubt.mass() * doubt.weight(), hits * step));
      }
    }
    return kept;
  }

  /** Bichon's E[max(0, band - |g|)] for a normal g. */
  static double feasibility(double mean, double sd, double band) {
    double index = Math.abs(mean) / sd;
    return sd * (excess(index - band / sd) + excess(index + band / sd) - 2 * excess(index));
  }

  /** E[max(0, U - level)] for a standard normal U. */
  private static double excess(double level) {
    return StandardNormal.density(level) - level * StandardNormal.survival(level);
  }

  Batch choose(int size) {
    List<double[]> points = new ArrayList<>();
    double first = Double.NaN;
    while (points.size() < Math.min(size, mean.length)) {
      double[] merits = merits();
      int best = -1;
      for (int point = 0; point < merits.length; point++) {
        best = !taken[point] && (best < 0 || merits[point] > merits[best]) ? point : best;
      }
      if (points.isEmpty()) {
        first =
            criterion == Criterion.SUR_BICHON
                ? Arrays.stream(residuals()).sum()
                : Math.abs(merits[best]);
      }
      points.add(candidates.get(best).u());
      condition(best);
    }
    return new Batch(points, first);
  }

  private double[] merits() {
    double[] merits = new double[mean.length];
    double[] residuals = residuals();
    for (int point = 0; point < merits.length; point++) {
      double left = Math.sqrt(variance[point]);
      merits[point] =
          switch (criterion) {
            case U -> -Math.abs(mean[point]) / left;
            case EXPECTED_FEASIBILITY -> feasibility(mean[point], left, 2 * left);
            case SUR_BICHON -> taken[point] ? 0 : gain(point, residuals);
          };
    }
    return merits;
  }

  /** Each candidate's part of the integral, as expected after the calls chosen so far. */
  private double[] residuals() {
    double[] residuals = new double[mean.length];
    Arrays.setAll(residuals, point -> residual(point, variance[point]));
    return residuals;
  }

  /** The band narrows to the deviation that is left, while g keeps the law that it has today. */
  private double residual(int point, double varianceLeft) {
    return candidates.get(point).weight()
        * feasibility(mean[point], sd[point], Math.sqrt(Math.max(0, varianceLeft)));
  }

  private double gain(int called, double[] residuals) {
    double gain = 0;
    for (int point = 0; point < mean.length; point++) {
      double explained = covariance[called][point] * covariance[called][point] / variance[called];
      if (explained > NEGLIGIBLE * variance[point]) {
        gain += residuals[point] - residual(point, variance[point] - explained);
      }
    }
    return gain;
  }

  private void condition(int called) {
    taken[called] = true;
    double[] shared = covariance[called].clone();
    double own = variance[called];
    for (int point = 0; point < mean.length; point++) {
      Elementwise.addMultiple(-shared[point] / own, shared, 0, mean.length, covariance[point]);
      double left = variance[point] - shared[point] * shared[point] / own;
      // Rounding must not take a variance to 0, since later choices divide by it.
      variance[point] = Math.max(left, 1e-6 * sd[point] * sd[point]);
    }
  }
}
