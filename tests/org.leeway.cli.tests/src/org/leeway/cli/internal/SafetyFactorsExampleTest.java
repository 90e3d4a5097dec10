package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The expected values were recomputed with SciPy. */
class SafetyFactorsExampleTest {
  @Test
  void theFactorsAreThoseOfTheRecomputedPaper(@TempDir Path folder) {
    Call call =
        Call.of(
            List.of(
                "run",
                Checkout.file("examples/safety-factors").toString(),
                "--json",
                "--out=" + folder,
                "--cache=" + folder.resolve("cache"),
                "--set=Shrinking uncertainties.values=3.09"),
            false);
    assertEquals(0, call.exit(), call.err());
    Data steps = call.json().object("steps");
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
