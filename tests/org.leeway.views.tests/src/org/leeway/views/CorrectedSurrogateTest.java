package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.RunOptions;
import org.leeway.formula.DifferentiableFunction;
import org.leeway.model.workflow.Step;
import org.leeway.ports.Ports;
import org.leeway.presentation.Chart;
import org.leeway.probability.JointDistribution;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/** Multi-fidelity Kriging, Kriging by group, and the table of combinations that feeds it. */
class CorrectedSurrogateTest {
  /** The pair of Forrester, Sobester and Keane (2007), lifted to be positive. Its scale is 2. */
  private static final String SHAPE = "(6*x - 2)^2 * sin(12*x - 4)";

  private static final String ACCURATE = "20 + " + SHAPE;
  private static final String CHEAP = "20 + 0.5 * " + SHAPE + " + 10 * (x - 0.5) - 5";

  private final Experiment study = new Experiment("x=uniform(min=0,max=1)");

  private Step grid(int levels) {
    return study.design("method", "grid", "space", "box", "levels", String.valueOf(levels));
  }

  private Step corrected(String cheap, String accurate, int points, String... settings) {
    Step step =
        study.add(
            "multi-fidelity", List.of(study.evaluate(grid(21), cheap), study.variables), settings);
    study.wire(study.evaluate(grid(points), accurate), "table", step, "accurate");
    return step;
  }

  private static double[] at(StepResult result, String port, double[]... x) {
    double[] values = new double[x[0].length];
    result.output(port, Ports.FUNCTION).orElseThrow().evaluate(x, values.length, values);
    return values;
  }

  @Test
  void sixAccurateRunsRecoverForrestersFunction() {
    StepResult result = study.run(corrected(CHEAP, ACCURATE, 6, "kernel", "gaussian"));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(2, result.data().number("scale"), 0.02);
    double[] x = IntStream.range(0, 50).mapToDouble(i -> i / 49.0).toArray();
    double[] found = at(result, "function", x);
    for (int i = 0; i < x.length; i++) {
      assertEquals(20 + Math.pow(6 * x[i] - 2, 2) * Math.sin(12 * x[i] - 4), found[i], 0.05);
    }
    assertTrue(result.data().number("corrected_nrmse") < result.data().number("coarse_nrmse") / 20);
    assertEquals(2, Experiment.sections(result, Chart.class).size());
  }

  /** sin(997 x^2) has the standard deviation 0.707, and no few points can resolve it. */
  @Test
  void whatNoCorrectionCanPredictBecomesTheVariable() {
    StepResult result =
        study.run(
            corrected(
                "10 + 20*x",
                "1.2 * (10 + 20*x) * exp(0.1 * sin(997 * x^2))",
                40,
                "transform",
                "log",
                "scale",
                "one"));
    JointDistribution joint = result.output("variables", Ports.VARIABLES).orElseThrow();
    assertEquals(0.0707, joint.variable("X_y").marginal().orElseThrow().sd(), 0.015);
    assertEquals(1, result.data().number("bias"), 0.02);
    assertEquals(24, at(result, "function", new double[] {0.5})[0], 0.8);
  }

  @Test
  void theGradientIsThatOfTheFunctionAndTheDeviationCoversItsError() {
    Step step =
        study.add(
            "multi-fidelity", List.of(study.evaluate(grid(15), "exp(x)")), "transform", "log");
    study.wire(study.evaluate(grid(7), "exp(x) * (2 + sin(3*x))"), "table", step, "accurate");
    StepResult fresh = study.run(step);
    double[] x = {0.31 - 1e-4, 0.31 + 1e-4};
    double[] between = {0.08, 0.25, 0.42, 0.58, 0.75, 0.92};
    double[] sd = at(fresh, "sd", between);
    for (int i = 0; i < between.length; i++) {
      double truth = Math.exp(between[i]) * (2 + Math.sin(3 * between[i]));
      assertEquals(truth, at(fresh, "function", between)[i], 3 * sd[i]);
      assertTrue(sd[i] < 0.01 * truth);
    }
    double[] slope = new double[1];
    ((DifferentiableFunction) fresh.output("function", Ports.FUNCTION).orElseThrow().function())
        .gradient(new double[] {0.31}, slope);
    assertEquals(
        (at(fresh, "function", x)[1] - at(fresh, "function", x)[0]) / 2e-4, slope[0], 1e-3);
  }

  @Test
  void tooFewPointsAndAMarginAreRefused() {
    assertTrue(study.run(corrected(CHEAP, ACCURATE, 4)).message().contains("at least 5 different"));
    assertTrue(
        study
            .run(corrected("x - 0.5", "x - 0.5 + 0.4 * sin(40*x)", 9))
            .message()
            .contains("differ in sign"));
  }

  @Test
  void eachGroupHasItsOwnSurrogateWhichGivesTheMeanOverTheScatter(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("states.csv"), "state,x\n3,10\n7,1000\n");
    study.placeIn(folder);
    Step cross =
        study.add(
            "cross",
            List.of(study.add("table-file", List.of(), "file", "states.csv")),
            "nominal",
            "x");
    study.wire(study.design("samples", "120", "method", "latin-hypercube"), "table", cross, "each");
    Step runs = study.evaluate(cross, "nominal_x * exp(6*x + sin(1e6 * x^2))");
    Step step =
        study.add(
            "group-kriging",
            List.of(runs),
            "inputs",
            "x",
            "transform",
            "log",
            "trend",
            "linear",
            "starts",
            "1");
    RunOptions cache = RunOptions.defaults().withCache(folder.resolve("cache"));
    StepResult result = study.run(step, cache).result();
    double[][] points = {{7, 3, 3, 5}, {0.5, 0.5, 0.4, 0.5}};
    double[] found = at(result, "function", points);

    // The mean of exp(sin t) is the Bessel function I0(1), and its median is 1.
    double[] x = IntStream.range(0, 997).mapToDouble(i -> (i + 0.5) / 997).toArray();
    double[] third = at(result, "function", Arrays.stream(x).map(any -> 3).toArray(), x);
    assertEquals(
        1.266,
        IntStream.range(0, x.length)
            .mapToDouble(i -> third[i] / (10 * Math.exp(6 * x[i])))
            .average()
            .orElseThrow(),
        0.15);
    assertEquals(100, found[0] / found[1], 1e-2);
    assertEquals(Double.NaN, found[3]);
    assertArrayEquals(found, at(study.run(step, cache).result(), "function", points));
    assertEquals(1, Experiment.sections(result, Chart.class).size());
  }
}
