package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leeway.units.Unit;

/** Adding a variable to a finished joint distribution, or replacing one. */
class WithLawTest {
  private static final JointDistribution JOINT =
      JointDistribution.builder(Families.builtIn())
          .variable("a", DistributionSpec.parse("normal(mean=1, sd=1)"), Unit.ONE, 0.5)
          .variable("b", DistributionSpec.parse("normal(mean=2, sd=1)"))
          .variable("twice", DistributionSpec.parse("constant(value=2*a)"))
          .correlation("a", "b", 0.5)
          .build();

  @Test
  void aReplacementTakesOverPlaceCorrelationChildrenAndFractile() {
    Distribution uniform = Families.builtIn().get("uniform").create(Map.of("min", 4.0, "max", 6.0));
    JointDistribution joint = JOINT.withLaw("a", uniform, "given", Unit.ONE);
    double[] x = new double[3];
    joint.toPhysical(new double[3], x);
    assertArrayEquals(new double[] {5, 2, 10}, x, 1e-12);
    assertEquals(0.5 * Math.sqrt(Math.PI / 3), joint.gaussianCorrelation("a", "b"), 1e-9);
    assertEquals(5, joint.variable("a").characteristicValue().orElseThrow(), 1e-12);
  }

  @Test
  void anAdditionKeepsAChangedArgumentAndLeavesTheOriginal() {
    JointDistribution joint =
        JOINT
            .withArgument("b", "mean", 7)
            .withLaw("t", DistributionSpec.parse("normal(mean=2 mm, sd=1 mm)"), Unit.ONE);
    assertEquals(List.of("a", "b", "twice", "t"), joint.names());
    assertEquals(7, joint.variable("b").marginal().orElseThrow().mean());
    assertEquals(
        4, JOINT.withLaw("c", DistributionSpec.parse("constant(value=1)"), Unit.ONE).dimension());
  }
}
