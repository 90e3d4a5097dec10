package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class SurrogateExampleTest {
  /** By NumPy on the formula itself, from 6e7 samples with the yield strength integrated out. */
  private static final double PF = 1.80e-4;

  @Test
  void theSurrogateGivesTheModelsFailureProbability(@TempDir Path folder) {
    String study = Checkout.file("examples/surrogate-reliability").toString();
    String cache = "--cache=" + folder.resolve("cache");
    Call call = Call.of(List.of("run", study, "--json", "--out=" + folder, cache), false);
    assertEquals(0, call.exit(), call.err());
    Data steps = call.json().object("steps");
    assertEquals(PF, steps.object("SORM").number("pf"), 0.05 * PF);
    Data sampled = steps.object("Monte Carlo");
    assertTrue(sampled.number("pf_lower") < PF && PF < sampled.number("pf_upper"));
    assertEquals(1, steps.object("Annex D").number("bias"), 0.005);
  }
}
