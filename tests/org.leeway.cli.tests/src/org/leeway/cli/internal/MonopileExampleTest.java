package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The expected values were computed independently; the example's README gives their source. */
class MonopileExampleTest {
  @TempDir static Path folder;
  private static Data steps;
  private static String report;

  private static Data run(String... more) {
    String study = Checkout.file("examples/monopile-bending").toString();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "run", study, "--json", "--out=" + folder, "--cache=" + folder.resolve("cache")));
    arguments.addAll(List.of(more));
    Call call = Call.of(arguments, false);
    assertEquals(0, call.exit(), call.err());
    assertEquals("ok", call.json().text("status"));
    return call.json().object("steps");
  }

  @BeforeAll
  static void runOnce() throws IOException {
    steps = run();
    report = Files.readString(folder.resolve("report.html"));
  }

  private static double swept(int figure, String curve, double value) {
    Data sweep = steps.object(sweepNamed(figure));
    Data series =
        sweep.objects("series").stream()
            .filter(each -> each.text("name").equals(curve))
            .findFirst()
            .orElseThrow();
    return series.object("values")
        .numbers("pf")[Arrays.binarySearch(sweep.numbers("values"), value)];
  }

  @Test
  void theBaseCaseIsThePapers() {
    assertEquals(6.304e-4, steps.object("FORM").number("pf"), 1e-7);
    assertEquals(8.180e-4, steps.object("SORM").number("pf"), 1e-7);
    assertEquals(7.974e-4, steps.object("SORM").number("breitung"), 1e-7);
    Data sampled = steps.object("Monte Carlo");
    assertTrue(sampled.number("pf_lower") < 8.016e-4 && 8.016e-4 < sampled.number("pf_upper"));
    assertEquals("not-met", steps.object("Verdict").text("verdict"));
    assertTrue(report.contains("8.180e-4"));
  }

  @Test
  void everySweepPassesThroughItsBaseCase() {
    String rigid = "Rigid (base case)";
    for (int figure = 1; figure <= 6; figure++) {
      assertEquals(figure <= 3 ? 8.180e-4 : 9.267e-4, swept(figure, rigid, 1.35), 1e-7);
    }
    assertEquals(9.267e-4, swept(7, rigid, 0.2), 1e-7);
  }

  @Test
  void equalCapacitiesGiveEqualProbabilities() {
    // gamma_r (gamma_w c + gamma_v) is 1.35 * 2.125 for gamma_v = 1.45 and for gamma_w = 1.55.
    double byWind = swept(1, "Flexible", 1.45);
    assertEquals(byWind, swept(2, "Flexible", 1.55), 1e-6 * byWind);
  }

  @Test
  void overridesGiveTheTableAsPrinted() {
    List<String> arguments =
        new ArrayList<>(List.of("--set=aero_mean=1", "--set=B_flex=1.05", "--set=B_sim=1.1"));
    for (int figure = 1; figure <= 7; figure++) {
      arguments.add("--set=" + sweepNamed(figure) + ".values=1");
    }
    Data printed = run(arguments.toArray(String[]::new));
    assertEquals(2.803506, printed.object("FORM").number("beta"), 1e-5);
    assertEquals(3.146e-3, printed.object("SORM").number("pf"), 1e-6);
  }

  @Test
  void aSecondRunComputesNothingAndChangesNoDigit() {
    Data again = run();
    for (String name : List.of("FORM", "Monte Carlo", sweepNamed(7))) {
      assertTrue(again.object(name).object("provenance").flag("reused"));
      List<String> history = List.of("provenance");
      assertEquals(steps.object(name).without(history), again.object(name).without(history));
    }
  }

  private static String sweepNamed(int figure) {
    return steps.keys().stream()
        .filter(name -> name.startsWith("Figure " + figure))
        .findFirst()
        .orElseThrow();
  }
}
