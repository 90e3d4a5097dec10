package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;

/** The expected values were recomputed with SciPy. */
class SafetyFactorsExampleTest {
  @Test
  void theFactorsAreThoseOfTheRecomputedPaper(@TempDir Path folder) {
    Data steps =
        DesignExamplesTest.run(
            "safety-factors",
            folder,
            "Shrinking uncertainties.values=3.09",
            "Turbine.duration=120 s",
            "Points.samples=16",
            "Runs.seeds=1");
    assertArrayEquals(
        new double[] {1.470, 1.517, 1.738, 2.031, 2.361},
        factors(steps, "Table 7-4, von Mises", 0),
        0.005);
    assertArrayEquals(
        new double[] {1.478, 1.526, 1.751, 2.049, 2.386},
        factors(steps, "Table 7-4, buckling", 0),
        0.005);
    assertEquals(2.7655, steps.object("Implied, von Mises").number("mean_beta"), 1e-3);
    double both = steps.object("One factor for both").number("optimal_gamma_L");
    assertTrue(1.517 < both && both < 1.526, "a compromise, not " + both);
    double before = 1.517;
    for (int curve = 0; curve < 3; curve++) {
      double after = factors(steps, "Shrinking uncertainties", curve)[0];
      assertTrue(after < before - 0.01, "less uncertainty needs a smaller factor");
      before = after;
    }
    assertTrue(
        steps.object("Optimal target").number("mean_beta")
            > steps.object("Cost and benefit").number("mean_beta"),
        "with the income at stake too, more safety pays");
    // The model uncertainties outweigh how the load varies with the wind and the wall.
    assertEquals(
        1.517, steps.object("Simulated calibration, von Mises").number("optimal_gamma_L"), 0.06);
    assertEquals(
        1.526, steps.object("Simulated calibration, buckling").number("optimal_gamma_L"), 0.06);
    assertTrue(steps.object("CoV ratios, stress").number("ratio_wall") > 0.8);
  }

  private static double[] factors(Data steps, String sweep, int curve) {
    return steps
        .object(sweep)
        .objects("series")
        .get(curve)
        .object("values")
        .numbers("optimal_gamma_L");
  }
}
