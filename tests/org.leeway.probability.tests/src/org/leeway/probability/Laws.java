package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Short ways to declare variables, and the assertions that the tests share. */
final class Laws {
  private Laws() {}

  /** Takes declarations such as {@code R=normal(mean=5, sd=1)}. */
  static JointDistribution.Builder declare(String... declarations) {
    JointDistribution.Builder builder = JointDistribution.builder(Families.builtIn());
    for (String declaration : declarations) {
      String[] parts = declaration.split("=", 2);
      builder.variable(parts[0], DistributionSpec.parse(parts[1]));
    }
    return builder;
  }

  static JointDistribution joint(String... declarations) {
    return declare(declarations).build();
  }

  static Distribution law(String spec) {
    return joint("X=" + spec).variable(0).marginal().orElseThrow();
  }

  static double[] physical(JointDistribution joint, double... u) {
    double[] x = new double[u.length];
    joint.toPhysical(u, x);
    return x;
  }

  static void assertRelative(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, Double.isFinite(expected) ? tolerance * Math.abs(expected) : 0);
  }

  static ProbabilityException assertRefused(Executable action, String... phrases) {
    ProbabilityException fault = assertThrows(ProbabilityException.class, action);
    for (String phrase : phrases) {
      assertTrue(fault.getMessage().contains(phrase), fault.getMessage());
    }
    return fault;
  }
}
