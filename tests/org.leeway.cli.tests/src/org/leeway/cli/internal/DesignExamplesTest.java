package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/**
 * The two optimisations at reduced size: few and short runs, so only what must hold is asserted.
 */
class DesignExamplesTest {
  static Data run(String example, Path folder, String... settings) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "run",
                Checkout.file("examples/" + example).toString(),
                "--json",
                "--out=" + folder,
                "--cache=" + folder.resolve("cache")));
    Stream.of(settings).forEach(setting -> arguments.add("--set=" + setting));
    Call call = Call.of(arguments, false);
    assertTrue(call.exit() < 2, call.err());
    return call.json().object("steps");
  }

  private static Data constraint(Data assessment, String name) {
    return assessment.objects("constraints").stream()
        .filter(each -> each.text("name").equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theMonopileGetsLighterAndItsOptimumIsSimulatedAfresh(@TempDir Path folder) {
    Data steps =
        run(
            "lighter-monopile",
            folder,
            "Turbine in storms.duration=60 s",
            "Turbine in storms.start-up=20 s",
            "Annual maximum.regimes=operating",
            "Annual maximum.seeds=5",
            "Annual maximum.initial=12",
            "Annual maximum.max-runs=60",
            "Annual maximum.tolerance=0.9",
            "Annual maximum.factor=1e99",
            "Turbine in service.duration=120 s",
            "Sea states.step=10 m/s",
            "Fatigue runs.seeds=1",
            "Fatigue of the pile.samples=500",
            "Fatigue of the tower.samples=500",
            "As in the report.corrections=0",
            "Lightest design.corrections=0");
    // For the simulated design, rescaling must give back the sampling's own probability.
    double sampled = steps.object("Annual maximum").number("pf");
    assertEquals(sampled, steps.object("Ultimate").number("pf"), 1e-6 * sampled);
    for (String name : List.of("As in the report", "Lightest design")) {
      Data found = steps.object(name);
      assertTrue(found.has("optimum"), found.text("message"));
      assertEquals(0, found.object("optimum").number("least_margin"), 1e-3, name);
      assertNotEquals(
          constraint(found.object("optimum"), "Ultimate").number("value"),
          constraint(found.object("check"), "Ultimate").number("value"));
    }
    Data scaled = steps.object("As in the report");
    double alpha = scaled.number("optimal_alpha");
    double pile = scaled.object("optimum").object("turbine").objects("parts").get(0).number("mass");
    assertEquals(
        alpha * alpha, pile / steps.object("Design").objects("parts").get(0).number("mass"), 1e-9);
    assertTrue(
        constraint(steps.object("Lightest design").object("optimum"), "Fatigue of the pile")
                .number("value")
            < 1.001e-4);
  }

  @Test
  void theSparsSurrogateAgreesWithFreshRunsOfTheOptimum(@TempDir Path folder) {
    Data found =
        run(
                "spar-tower",
                folder,
                "Turbine.duration=100 s",
                "Joint points.samples=18",
                "Joint runs.seeds=1",
                "Fresh points.samples=10",
                "Fresh runs.seeds=1",
                "Importance sampling.cov=0.1",
                "Lightest tower.corrections=0")
            .object("Lightest tower");
    assertEquals(List.of("Buckling"), found.texts("binding"), found.text("message"));
    assertEquals(1e-4, constraint(found.object("optimum"), "Buckling").number("value"), 1e-7);
    assertEquals(0, constraint(found.object("check"), "Buckling").number("margin"), 0.5);
  }
}
