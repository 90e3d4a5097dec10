package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;

/** A close Kriging fit is smooth, but its values carry rounding noise. */
class NoisySurfaceTest {
  /** 3 - u + 0.1 v^2 + kink |v|, with noise of 1e-7 in the values away from v = 0. */
  private record Parabola(double kink) implements DifferentiableLimitState {
    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      for (int i = 0; i < count; i++) {
        out[i] = gradient(new double[] {x[0][i], x[1][i]}, new double[2]);
      }
    }

    @Override
    public double gradient(double[] point, double[] gradientOut) {
      double v = point[1];
      gradientOut[0] = -1;
      gradientOut[1] = 0.2 * v + kink * Math.signum(v);
      return 3 - point[0] + 0.1 * v * v + kink * Math.abs(v) + 1e-7 * Math.sin(1.5e6 * v * v);
    }
  }

  private static SormResult solve(double kink) {
    DistributionSpec standard = DistributionSpec.parse("normal(mean=0, sd=1)");
    JointDistribution joint =
        JointDistribution.builder(Families.builtIn())
            .variable("u", standard)
            .variable("v", standard)
            .build();
    return Sorm.solve(
        ReliabilityProblem.of(joint, new Parabola(kink)), FormSettings.defaults(), Progress.NONE);
  }

  @Test
  void noiseIsNoKink() {
    assertArrayEquals(new double[] {0.2}, solve(0).curvatures(), 1e-6);
  }

  @Test
  void aSlightKinkStillIsOne() {
    assertEquals(Status.NOT_APPLICABLE, solve(1e-3).status());
  }
}
