package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.RunOptions;
import org.leeway.model.workflow.Step;
import org.leeway.ports.Ports;
import org.leeway.presentation.Chart;
import org.leeway.probability.StandardNormal;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

class FatigueReliabilityTest {
  private static final String[] CERTAIN = {"miner-cov", "0", "log-a-sd", "0"};
  private final Experiment study =
      new Experiment("X=lognormal(mean=1,cov=0.1)", "Z=normal(mean=0,sd=1)");

  private Step add(List<Step> sources, String damage, String[] resistance, String... more) {
    String[] settings =
        Stream.of(new String[] {"damage", damage}, resistance, more)
            .flatMap(Arrays::stream)
            .toArray(String[]::new);
    return study.add("fatigue-reliability", sources, settings);
  }

  /** With the default resistance, for a lognormal damage of this median in a year. */
  private static double failedBy(int year, double median, double logVariance) {
    double miner = Math.log(1 + 0.3 * 0.3);
    double margin = -miner / 2 + 0.4 * Math.log(10) - Math.log(median * year);
    return StandardNormal.survival(
        margin / Math.sqrt(miner + Math.pow(0.2 * Math.log(10), 2) + logVariance));
  }

  @Test
  void aCertainDamageGivesTheClosedFormFarIntoTheTail() {
    StepResult result = study.run(add(List.of(), "0.012", new String[0]));
    double[] cumulative = result.data().object("cumulative").numbers("pf");
    assertEquals(1, cumulative[0] / failedBy(1, 0.012, 0), 1e-10);
    assertTrue(cumulative[0] < 1e-20);
    double before = failedBy(24, 0.012, 0);
    assertEquals(
        1, result.data().number("pf") / ((failedBy(25, 0.012, 0) - before) / (1 - before)), 1e-10);
    assertEquals(
        25 * 365.25 * 86400, result.output("cumulative", Ports.ESTIMATE).orElseThrow().period());
  }

  @Test
  void aLognormalStressGivesItsClosedFormOnAnyThreads() {
    Step step = add(List.of(study.variables), "0.02 * X^5", new String[0], "samples", "40000");
    Data data = study.run(step, RunOptions.defaults().withThreads(1)).result().data();
    double variance = Math.log(1.01);
    double median = 0.02 * Math.exp(-2.5 * variance);
    double before = failedBy(24, median, 25 * variance);
    double annual = (failedBy(25, median, 25 * variance) - before) / (1 - before);
    assertTrue(
        data.number("pf_lower") < annual && annual < data.number("pf_upper"), data.toString());
    assertEquals(1, data.number("cumulative_pf") / failedBy(25, median, 25 * variance), 0.04);
    assertEquals(0.5 * Math.pow(1.01, 10), data.number("damage_mean"), 0.005);
    StepResult again = study.run(step, RunOptions.defaults().withThreads(3)).result();
    assertEquals(data, again.data());
    assertEquals(2, Experiment.sections(again, Chart.class).size());
  }

  @Test
  void withACertainResistanceFailuresAreCounted() {
    StepResult result = study.run(add(List.of(study.variables), "exp(Z - 2) / 25", CERTAIN));
    assertEquals(0.02275, result.data().number("cumulative_pf"), 0.0015);
    StepResult none = study.run(add(List.of(study.variables), "X / 1000", CERTAIN));
    assertEquals(Status.BOUND_ONLY, none.status());
    assertEquals(3e-5, none.data().number("pf_upper"), 1e-7);
  }

  @Test
  void aStructureThatFailsEarlyIsNotPassedForItsLastYear() {
    StepResult result =
        study.run(
            add(List.of(study.variables), "if(Z > 0, 2, 1e-3)", new String[0], "samples", "1000"));
    assertTrue(
        result.warnings().toString().contains("The last year is not the worst"),
        result.warnings().toString());
  }

  @Test
  void rowsShareTheirVariablesUnlessTheyAreDrawnAnew(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("states.csv"), "share,X\n0.25,1\n0.25,2\n0.25,3\n0.25,4\n");
    study.placeIn(folder);
    List<Step> sources =
        List.of(study.variables, study.add("table-file", List.of(), "file", "states.csv"));
    String damage = "share * (10 + Z) / 250";
    assertEquals(
        0.1,
        study.run(add(sources, damage, CERTAIN, "samples", "1e4")).data().number("damage_sd"),
        0.003);
    assertEquals(
        0.05,
        study
            .run(add(sources, damage, CERTAIN, "samples", "1e4", "redrawn", "Z"))
            .data()
            .number("damage_sd"),
        0.0015);
    assertTrue(
        study
            .run(add(sources, "share * X", CERTAIN))
            .message()
            .contains("column 'X' cannot be used"));
    assertTrue(study.run(add(sources, "exp(Z)", CERTAIN)).message().contains("added 4 times"));
  }

  @Test
  void badDamagesAreRefused() {
    assertTrue(
        study
            .run(add(List.of(study.variables), "Z", CERTAIN))
            .message()
            .contains("The damage is negative, Z = -"));
    assertTrue(
        study.run(add(List.of(), "0.01", CERTAIN)).message().contains("Neither the damage nor"));
    add(List.of(study.variables), "X / 1 [year]", CERTAIN);
    assertTrue(study.problems().contains("Multiply a rate by 1 [year]"), study.problems());
  }
}
