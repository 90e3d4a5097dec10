package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class SparExampleTest {
  private static final List<String> REDUCED =
      List.of(
          "k=4",
          "seeds=1",
          "n_train=12",
          "n_test=4",
          "n_check=3",
          "T_short=20 s",
          "T_storm=40 s",
          "Simulator.start-up=20 s",
          "Load cases.start-up=20 s",
          "G1.cov=0.2",
          "G2.cov=0.2",
          "G3.cov=0.9",
          "G1 by scenario.values=4",
          "G2 by scenario.values=4",
          "G3 by scenario.values=4",
          "Stress surrogate.trends=linear",
          "Moment surrogate.trends=linear",
          "Tension surrogate.trends=linear");

  /** So few short runs give surrogates that need not stand, so the exit code is not judged. */
  @Test
  void theChainGivesWhatTheLoadsImply(@TempDir Path folder) {
    List<String> words =
        new ArrayList<>(List.of("run", "" + Checkout.file("examples/floating-spar"), "--json"));
    words.addAll(List.of("--out=" + folder, "--cache=" + folder.resolve("cache")));
    REDUCED.forEach(setting -> words.add("--set=" + setting));
    Data steps = Call.of(words, false).json().object("steps");
    for (String name : steps.keys()) {
      Data step = steps.object(name);
      assertTrue(
          step.text("status").matches("ok|unconfirmed|incomplete"), name + step.text("message"));
    }
    // As in the paper: the severe sea drives the tower, and no line is near breaking.
    assertTrue(steps.object("Stress ranking").texts("bins").get(0).startsWith("case = 1.6"));
    assertTrue(steps.object("G3").number("pf") < 1e-14);

    // G1 is all but a ratio of lognormals. Their log-means add up to 0.0141 and their log-variances
    // to 0.0382; the inputs' own scatter adds a little.
    double stress =
        steps.object("Stress wind").number("response")
            * steps.object("Stress error").number("bias");
    double beta = (Math.log(355e6 / stress) + 0.0141) / Math.sqrt(0.0382);
    assertEquals(0.95 * beta, steps.object("G1").number("beta"), 0.1 * beta);
    assertTrue(steps.object("G2").number("pf") > steps.object("G1").number("pf"));

    Data total = steps.object("G1 in DLC 1.3");
    double[] weights = {0.4069, 0.4277, 0.1654};
    double sum = 0;
    for (int scenario = 0; scenario < weights.length; scenario++) {
      sum += weights[scenario] * total.objects("cases").get(scenario).number("pf");
    }
    assertEquals(sum, total.number("pf"), 1e-9 * sum);
  }
}
