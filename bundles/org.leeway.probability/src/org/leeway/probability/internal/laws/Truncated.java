package org.leeway.probability.internal.laws;

import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/**
 * A continuous law, given that it lies in an interval. Probabilities are differences within
 * whichever tail of the parent is the smaller; next to a bound, where even those cancel, they are
 * integrals of the density.
 */
public final class Truncated implements Distribution {
  /** Leaves room for a tail of 1e-25 of the kept part within the range of a double. */
  private static final double LEAST_MASS = 1e-280;

  /** A difference below this share of its terms has lost too many digits. */
  private static final double CANCELLED = 1e-2;

  private static final double REJECTION_MASS = 0.1;

  // The four-point Gauss-Legendre rule on [-1, 1], which is symmetric.
  private static final double[] NODES = {0.33998104358485626, 0.8611363115940526};
  private static final double[] WEIGHTS = {0.6521451548625461, 0.34785484513745385};

  /** A value with the parent's probability on each side of it. */
  private record Mark(double x, double below, double above) {
    double tail() {
      return Math.min(below, above);
    }
  }

  private final Distribution parent;
  private final Mark lower;
  private final Mark upper;
  private final double mass;

  private Truncated(Distribution parent, double from, double to) {
    this.parent = parent;
    lower = mark(from);
    upper = mark(to);
    mass = between(lower, upper);
  }

  /** See {@link Distribution#truncated}. */
  public static Distribution of(Distribution parent, double lower, double upper) {
    checkedBounds(lower, upper);
    Support whole = parent.support();
    if (lower <= whole.lower() && upper >= whole.upper()) {
      return parent;
    }
    if (parent.isDiscrete()) {
      throw new ProbabilityException(
          "This discrete law cannot be truncated. Remove lower and upper.");
    }
    double from = Math.max(lower, whole.lower());
    double to = Math.min(upper, whole.upper());
    if (from < to) {
      Truncated law =
          new Truncated(parent instanceof Truncated cut ? cut.parent : parent, from, to);
      if (law.mass >= LEAST_MASS) {
        return law;
      }
    }
    throw empty(parent, lower, upper);
  }

  static Support checkedBounds(double lower, double upper) {
    if (Double.isNaN(lower)) {
      throw Require.fault("lower", "a number", lower);
    }
    if (!(upper >= lower)) {
      throw Require.fault(
          "upper",
          Double.isNaN(upper) ? "a number" : "above lower (" + Require.text(lower) + ")",
          upper);
    }
    return new Support(lower, upper);
  }

  static ProbabilityException empty(Distribution parent, double lower, double upper) {
    return new ProbabilityException(
            "Truncation to ["
                + Require.text(lower)
                + ", "
                + Require.text(upper)
                + "] leaves no probability (less than 1e-280) of a law whose median is "
                + Require.text(parent.quantile(0.5))
                + ". Check lower and upper.")
        .inArgument(lower > parent.quantile(0.5) || Double.isInfinite(upper) ? "lower" : "upper");
  }

  private Mark mark(double x) {
    return new Mark(x, parent.cdf(x), parent.survival(x));
  }

  private double between(Mark from, Mark to) {
    double difference = to.below <= from.above ? to.below - from.below : from.above - to.above;
    boolean cancelled = difference < CANCELLED * Math.min(from.tail(), to.tail());
    return cancelled && isSmooth(from.x, to.x) ? integral(from.x, to.x) : difference;
  }

  /** Whether the density changes little enough over an interval for one quadrature rule. */
  private boolean isSmooth(double from, double to) {
    double start = parent.logDensity(from);
    return Math.abs(parent.logDensity(to) - start) < 0.05
        && Math.abs(parent.logDensity(0.5 * (from + to)) - start) < 0.05;
  }

  private double integral(double from, double to) {
    double half = 0.5 * (to - from);
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      sum +=
          WEIGHTS[i]
              * (parent.density(from + half * (1 - NODES[i]))
                  + parent.density(from + half * (1 + NODES[i])));
    }
    return half * sum;
  }

  @Override
  public double logDensity(double x) {
    return x < lower.x || x > upper.x
        ? Double.NEGATIVE_INFINITY
        : parent.logDensity(x) - Math.log(mass);
  }

  @Override
  public double cdf(double x) {
    return x <= lower.x ? 0 : x >= upper.x ? 1 : Math.min(1, between(lower, mark(x)) / mass);
  }

  @Override
  public double survival(double x) {
    return x <= lower.x ? 1 : x >= upper.x ? 0 : Math.min(1, between(mark(x), upper) / mass);
  }

  @Override
  public double quantile(double p) {
    return p > 0.5 ? inward(upper, -1, 1 - p) : inward(lower, 1, p);
  }

  @Override
  public double inverseSurvival(double p) {
    return p > 0.5 ? inward(lower, 1, 1 - p) : inward(upper, -1, p);
  }

  /** The value with the share p of this law between it and a bound; direction 1 is upwards. */
  private double inward(Mark bound, int direction, double p) {
    if (!(p > 0)) {
      return p == 0 ? bound.x : Double.NaN;
    }
    double shift = direction * p * mass;
    double below = bound.below + shift;
    double above = bound.above - shift;
    double x = below <= above ? parent.quantile(below) : parent.inverseSurvival(above);
    if (p * mass < CANCELLED * bound.tail() && isSmooth(bound.x, x)) {
      // Newton's method from the bound itself, since the sums above have lost digits of the shift.
      x = bound.x + shift / parent.density(bound.x);
      for (int i = 0; i < 3; i++) {
        x += (shift - integral(bound.x, x)) / parent.density(x);
      }
    }
    return Math.min(upper.x, Math.max(lower.x, x));
  }

  /** By the chain rule through the parent, which knows its slope best near its own ends. */
  @Override
  public double slope(double u, double x) {
    double share = mass * StandardNormal.survival(Math.abs(u));
    double below = u <= 0 ? lower.below + share : upper.below - share;
    double above = u <= 0 ? lower.above - share : upper.above + share;
    double parentU =
        below <= above ? StandardNormal.quantile(below) : StandardNormal.inverseSurvival(above);
    return parent.slope(parentU, x)
        * Math.exp(Math.log(mass) + 0.5 * (parentU - u) * (parentU + u));
  }

  @Override
  public double mean() {
    return moments().mean();
  }

  @Override
  public double sd() {
    return moments().sd();
  }

  private TruncatedMoments moments() {
    return new TruncatedMoments(this, parent, lower.below, upper.above);
  }

  @Override
  public Support support() {
    return new Support(lower.x, upper.x);
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    if (mass < REJECTION_MASS) {
      Distribution.super.sample(stream, out, count);
      return;
    }
    double[] candidates = new double[Math.min(count, 512)];
    int kept = 0;
    while (kept < count) {
      int drawn = Math.min(candidates.length, count - kept);
      parent.sample(stream, candidates, drawn);
      for (int i = 0; i < drawn; i++) {
        // A NaN is kept, so that a faulty parent shows and cannot make this loop endless.
        if (!(candidates[i] < lower.x || candidates[i] > upper.x)) {
          out[kept++] = candidates[i];
        }
      }
    }
  }
}
