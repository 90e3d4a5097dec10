package org.leeway.probability.internal.laws;

import java.util.function.DoubleUnaryOperator;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/**
 * The moments of a truncated law, by the trapezoidal rule in standard normal space. The integrand
 * is smooth there and dies away on both sides, so the rule converges geometrically.
 *
 * @param cutBelow the parent's probability below the law's support
 * @param cutAbove the parent's probability above it
 */
record TruncatedMoments(Distribution law, Distribution parent, double cutBelow, double cutAbove) {
  private static final double STEP = 1.0 / 16;
  private static final double LEAST_REACH = 9;
  private static final double MOST_REACH = 37;

  double mean() {
    if (keepsHeavyTail(parent.mean())) {
      return parent.mean();
    }
    double median = law.quantile(0.5);
    double direct = expectation(law, x -> x - median);
    return median
        + (Double.isNaN(direct) ? byComplement(x -> x - median, parent.mean() - median) : direct);
  }

  double sd() {
    if (keepsHeavyTail(parent.sd())) {
      return parent.sd();
    }
    double mean = mean();
    DoubleUnaryOperator square = x -> (x - mean) * (x - mean);
    double direct = expectation(law, square);
    double ofParent = parent.sd() * parent.sd() + square.applyAsDouble(parent.mean());
    return Math.sqrt(Double.isNaN(direct) ? byComplement(square, ofParent) : direct);
  }

  private boolean keepsHeavyTail(double parentMoment) {
    Support kept = law.support();
    return !Double.isFinite(parentMoment) && Double.isInfinite(kept.upper() - kept.lower());
  }

  /** For a tail too heavy to integrate: the parent's expectation less that of the parts cut off. */
  private double byComplement(DoubleUnaryOperator term, double ofParent) {
    Support kept = law.support();
    double rest = ofParent;
    if (cutBelow > 1e-250) {
      rest -=
          cutBelow * expectation(parent.truncated(Double.NEGATIVE_INFINITY, kept.lower()), term);
    }
    if (cutAbove > 1e-250) {
      rest -=
          cutAbove * expectation(parent.truncated(kept.upper(), Double.POSITIVE_INFINITY), term);
    }
    return rest / (1 - cutBelow - cutAbove);
  }

  /** NaN if the integrand has not died away within the range of a double. */
  private static double expectation(Distribution law, DoubleUnaryOperator term) {
    double sum = term.applyAsDouble(law.quantile(0.5)) * StandardNormal.density(0);
    double size = Math.abs(sum);
    for (double u = STEP; u < MOST_REACH && Double.isFinite(sum); u += STEP) {
      double weight = StandardNormal.density(u);
      double left = weight * term.applyAsDouble(law.fromStandardNormal(-u));
      double right = weight * term.applyAsDouble(law.fromStandardNormal(u));
      double added = Math.abs(left) + Math.abs(right);
      sum += left + right;
      size += added;
      if (u >= LEAST_REACH && added <= 1e-16 * size && Double.isFinite(sum)) {
        return STEP * sum;
      }
    }
    return Double.NaN;
  }
}
