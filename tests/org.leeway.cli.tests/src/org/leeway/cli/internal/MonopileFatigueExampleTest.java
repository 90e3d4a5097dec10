package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.ports.DataTable;
import org.leeway.step.Place;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class MonopileFatigueExampleTest {
  private static final int RUNS = 6;
  private static final double SECONDS = 120;

  @Test
  void theSampledDamageIsThatOfTheRuns(@TempDir Path folder) {
    Call call =
        Call.of(
            List.of(
                "run",
                Checkout.file("examples/monopile-fatigue").toString(),
                "--json",
                "--out=" + folder,
                "--cache=" + folder.resolve("cache"),
                "--set=runs=" + RUNS,
                "--set=T_run=" + SECONDS + " s",
                "--set=N=8000",
                "--set=replicates=0",
                "--set=Kriging per state.trend=constant"),
            false);
    Data steps = call.json().object("steps");

    DataTable runs = DataTable.fromData(steps.object("Simulations"));
    assertEquals(15 * RUNS, runs.completeRows().rows(), call.err());
    double[] weight = runs.column("weight", Place.STEP).values();
    double[] damage = runs.column("damage_1", Place.STEP).values();
    Arrays.setAll(damage, run -> damage[run] * weight[run] / RUNS * 30 * 365.25 * 86400 / SECONDS);
    // The runs fill a box and the samples a distribution within it, so the two agree only roughly.
    Data usual = steps.object("Default damage");
    assertEquals(
        0, Math.log(usual.number("damage_mean") / Arrays.stream(damage).sum()), Math.log(2));
    assertEquals(
        1, steps.object("Reduced damage").number("damage_mean") / usual.number("damage_mean"), 0.2);

    Data uncertain = steps.object("Uncertain S-N");
    double[] byYear = uncertain.object("cumulative").numbers("pf");
    assertEquals(
        (byYear[29] - byYear[28]) / (1 - byYear[28]), uncertain.number("pf"), 1e-9 * byYear[29]);
    assertEquals(2, steps.object("Gamma or lognormal").objects("fits").size());

    Data frequency = steps.object("Soil frequency");
    assertEquals(steps.object("Frequencies").number("fore_aft"), frequency.number("mean"), 0.003);
    // On rock the frequency goes with the root of the steel's modulus, whose CoV is 5.4 %.
    assertEquals(0.027, frequency.number("sd") / frequency.number("mean"), 0.006);
  }
}
