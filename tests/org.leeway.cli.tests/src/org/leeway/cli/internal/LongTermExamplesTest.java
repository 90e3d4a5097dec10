package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The two long-term examples, with few and short runs. */
class LongTermExamplesTest {
  private static final List<String> FEW_RUNS =
      Stream.of("seeds=5", "initial=8", "batch=3", "tolerance=0.9", "factor=1e30")
          .map(setting -> "Sequential sampling." + setting)
          .toList();

  private static Data run(String example, Path folder, String... settings) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "run",
                Checkout.file("examples/" + example).toString(),
                "--json",
                "--out=" + folder,
                "--cache=" + folder.resolve("cache")));
    Stream.concat(FEW_RUNS.stream(), Arrays.stream(settings))
        .forEach(setting -> arguments.add("--set=" + setting));
    Call call = Call.of(arguments, false);
    assertTrue(call.exit() < 2, call.err());
    assertFalse(Files.readString(folder.resolve("report.html")).contains("cannot be shown"));
    return call.json().object("steps");
  }

  @Test
  void theMethodsRankAsTheyMust(@TempDir Path folder) throws IOException {
    Data steps =
        run(
            "long-term-extremes",
            folder,
            "Turbine.duration=200 s",
            "Turbine for an hour.duration=120 s",
            "One-hour runs.seeds=5",
            "Contour.conditions=2",
            "Contour runs.seeds=4",
            "Sequential sampling.max-runs=55",
            "Brute force.runs=66");
    Data sequential = steps.object("Sequential sampling");
    Data counted = steps.object("Brute force");
    assertEquals("ok", sequential.text("status"), sequential.text("message"));
    // The steady moment at rated wind is about 10 MN m, and no storm triples it.
    assertEquals(20e6, sequential.number("return_value"), 10e6);
    assertTrue(
        steps.object("Contour response").number("response_50")
            < sequential.number("return_value_upper"));
    assertTrue(counted.number("largest") < sequential.number("return_value_upper"));
    assertFalse(counted.has("return_value"));
    for (String network : List.of("Gumbel network", "Gaussian network")) {
      assertTrue(
          steps
              .object(network)
              .texts("warnings")
              .toString()
              .contains("Confirm it by Sequential sampling"));
    }
    Data extrapolated = steps.object("Extrapolation");
    assertTrue(extrapolated.number("return_value") > extrapolated.number("largest"));
    assertEquals(3, extrapolated.objects("methods").size());
    assertEquals(1, steps.object("Outcrossing").number("form_over_count"), 0.3);
  }

  @Test
  void theBudgetOfTheFloatingTowerHasAllFiveSources(@TempDir Path folder) throws IOException {
    Data steps =
        run(
            "floating-15mw",
            folder,
            "Record.samples=4000",
            "Turbine.duration=200 s",
            "Turbine.start-up=30 s",
            "Sequential sampling.max-runs=75",
            "Robustness.replicates=20");
    Data sequential = steps.object("Sequential sampling");
    Data robustness = steps.object("Robustness");
    assertTrue(sequential.texts("warnings").toString().contains("record is too short"));
    assertEquals(1, robustness.number("fitted_pf") / sequential.number("pf"), 1e-6);
    assertTrue(
        robustness.number("pf_5") < sequential.number("pf")
            && sequential.number("pf") < robustness.number("pf_95"));
    Data budget = steps.object("Error budget");
    assertEquals(sequential.number("beta"), budget.number("beta"), 1e-9);
    assertEquals(
        1,
        budget.objects("sources").stream().mapToDouble(source -> source.number("share")).sum(),
        1e-9);
  }
}
