package org.leeway.rare;

import java.util.Arrays;
import java.util.List;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.DifferentiableLimitState;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;

/**
 * Joins limit states over the same variables into one. Each part is divided by its own size at the
 * median point, so that parts in different units guide the methods alike. One call of the system
 * calls every part.
 */
public final class Systems {
  private Systems() {}

  /** Returns the problem that fails when any part does. It is NaN where any part is. */
  public static ReliabilityProblem series(JointDistribution variables, List<LimitState> parts) {
    return join(variables, parts, 1);
  }

  /** Returns the problem that fails when all parts do. It is NaN where any part is. */
  public static ReliabilityProblem parallel(JointDistribution variables, List<LimitState> parts) {
    return join(variables, parts, -1);
  }

  private static ReliabilityProblem join(
      JointDistribution variables, List<LimitState> parts, int sign) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("A system needs at least one limit state.");
    }
    boolean exact = parts.stream().allMatch(DifferentiableLimitState.class::isInstance);
    return ReliabilityProblem.of(
        variables,
        exact ? new Differentiable(variables, parts, sign) : new Joined(variables, parts, sign));
  }

  /** The least of the parts, or with the sign -1 the greatest. */
  private static class Joined implements LimitState {
    final List<LimitState> parts;
    final int sign;
    private final JointDistribution variables;
    private double[] sizes = new double[0];

    Joined(JointDistribution variables, List<LimitState> parts, int sign) {
      this.variables = variables;
      this.parts = List.copyOf(parts);
      this.sign = sign;
    }

    /** Taken at the first call, since a system is also built to check a study. */
    final synchronized double[] sizes() {
      if (sizes.length == 0) {
        double[] median = new double[variables.dimension()];
        variables.toPhysical(median, median);
        sizes =
            parts.stream()
                .mapToDouble(part -> Math.abs(part.value(median)))
                .map(size -> size > 0 && Double.isFinite(size) ? size : 1)
                .toArray();
      }
      return sizes;
    }

    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      double[] divisors = sizes();
      double[] g = new double[count];
      Arrays.fill(out, 0, count, sign * Double.POSITIVE_INFINITY);
      for (int part = 0; part < divisors.length; part++) {
        parts.get(part).evaluate(x, count, g);
        for (int k = 0; k < count; k++) {
          out[k] = sign * Math.min(sign * out[k], sign * g[k] / divisors[part]);
        }
      }
    }

    @Override
    public boolean isCheap() {
      return parts.stream().allMatch(LimitState::isCheap);
    }
  }

  /** The gradient is that of the part that governs. */
  private static final class Differentiable extends Joined implements DifferentiableLimitState {
    Differentiable(JointDistribution variables, List<LimitState> parts, int sign) {
      super(variables, parts, sign);
    }

    @Override
    public double gradient(double[] point, double[] gradientOut) {
      double[] divisors = sizes();
      double[] gradient = new double[point.length];
      double governing = 0;
      for (int part = 0; part < divisors.length && !Double.isNaN(governing); part++) {
        double g = ((DifferentiableLimitState) parts.get(part)).gradient(point, gradient);
        if (part == 0 || !(sign * g / divisors[part] >= sign * governing)) {
          governing = g / divisors[part];
          for (int i = 0; i < point.length; i++) {
            gradientOut[i] = gradient[i] / divisors[part];
          }
        }
      }
      return governing;
    }
  }
}
