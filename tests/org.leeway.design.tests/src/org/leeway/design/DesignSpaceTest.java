package org.leeway.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;

class DesignSpaceTest {
  /** The standard normal fractile at 0.999. */
  private static final double Z = 3.090232306167813;

  private static JointDistribution.Builder joint(String... variables) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    for (String variable : variables) {
      String[] sides = variable.split("=", 2);
      joint.variable(sides[0], DistributionSpec.parse(sides[1]));
    }
    return joint;
  }

  @Test
  void pointsFollowCorrelationsAndConditionalLaws() {
    JointDistribution joint =
        joint("c=normal(mean=2*a,sd=2)", "a=normal(mean=0,sd=1)", "b=lognormal(mean=1,cov=0.3)")
            .correlation("a", "b", -0.6)
            .build();
    double[][] x =
        DesignSpace.inDistribution(joint).toPhysical(SobolSequence.of(3, 1).points(0, 8192));
    assertEquals(-0.6, new PearsonsCorrelation().correlation(x[1], x[2]), 0.005);
    assertEquals(Math.sqrt(0.5), new PearsonsCorrelation().correlation(x[0], x[1]), 0.005);
  }

  @Test
  void aBoxSpansSupportsTailsAndRangesAndFollowsParents() {
    JointDistribution joint =
        joint(
                "c=normal(mean=a,sd=1)",
                "k=constant(value=4)",
                "a=uniform(min=1,max=3)",
                "r=normal(mean=0,sd=1)")
            .build();
    DesignSpace box = DesignSpace.overBox(joint, 0.001).withRange("r", 10, 20);
    double[][] x = box.toPhysical(new double[][] {{0, 1}, {0, 1}, {0, 1}});
    assertArrayEquals(new double[] {1 - Z, 3 + Z}, x[0], 1e-12);
    assertArrayEquals(new double[] {4, 4}, x[1]);
    assertArrayEquals(new double[] {1, 3}, x[2]);
    assertArrayEquals(new double[] {10, 20}, x[3]);
  }

  @Test
  void aRefinedGridAppendsTheMidpoints() {
    JointDistribution one = joint("a=normal(mean=0,sd=1)").build();
    assertArrayEquals(
        new double[] {0, 0.5, 1, 0.25, 0.75}, Grid.points(DesignSpace.overBox(one, 0.1), 3, 1)[0]);
    assertArrayEquals(
        new double[] {0.25, 0.5, 0.75, 0.125, 0.375, 0.625, 0.875},
        Grid.points(DesignSpace.inDistribution(one), 3, 1)[0]);
  }

  @Test
  void aGridHasEveryCombinationOnce() {
    JointDistribution two = joint("a=normal(mean=0,sd=1)", "b=normal(mean=0,sd=1)").build();
    double[][] points = Grid.points(DesignSpace.overBox(two, 0.1), 4, 2);
    assertEquals(13 * 13, points[0].length);
    assertEquals(
        13 * 13,
        IntStream.range(0, 13 * 13)
            .mapToObj(i -> List.of(points[0][i], points[1][i]))
            .distinct()
            .count());
  }
}
