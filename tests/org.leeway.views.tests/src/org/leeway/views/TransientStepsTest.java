package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.engine.StepElements;
import org.leeway.model.io.Library;
import org.leeway.model.workflow.Step;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.presentation.Chart;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/** In a steady wind the largest speed of a run is known, so it stands in for a load. */
class TransientStepsTest {
  private static final String RESPONSE = "Wind1VelX_max";

  private static Step source(Experiment study, String duration) {
    Step source =
        study.add(
            "load-source",
            List.of(study.add("extremes", List.of(), "channels", "Wind1VelX")),
            "duration",
            duration,
            "start-up",
            "0 s");
    source.getSettings().add(StepElements.link("turbine", Library.turbine("oc3-monopile")));
    source.getSettings().add(StepElements.link("environment", Library.site("oc3-monopile")));
    source
        .getSettings()
        .add(
            StepElements.table(
                "conditions",
                List.of(Experiment.cells("name", "turbulence_intensity", "value", "0"))));
    return source;
  }

  private static Step site(Experiment study) {
    Step site = study.add("site-model", List.of(), "hub-height", "90 m");
    site.getSettings().add(StepElements.link("environment", Library.site("oc3-spar")));
    return site;
  }

  @Test
  void activeLearningRunsTheSimulationsOfALimitState() {
    Experiment study =
        new Experiment(
            "wind_speed=normal(mean=12 m/s,sd=0.6 m/s)", "R=normal(mean=15 m/s,sd=0.8 m/s)");
    Step problem =
        study.add(
            "simulated-limit-state",
            List.of(study.variables, source(study, "1 s")),
            "formula",
            "R - " + RESPONSE);
    StepResult result = study.run(study.add("active", List.of(problem)));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(1.3499e-3, result.data().number("pf"), 0.05 * 1.3499e-3);
    assertEquals(1, result.data().number("reference_period"));
    assertTrue(
        study
            .run(study.add("form", List.of(problem)))
            .message()
            .contains("Solve it with Active learning"));
  }

  @Test
  void aVariableThatReachesNothingIsNamed() {
    Experiment study =
        new Experiment("U=normal(mean=12 m/s,sd=1 m/s)", "R=normal(mean=15 m/s,sd=1 m/s)");
    study.add(
        "simulated-limit-state",
        List.of(study.variables, source(study, "1 s")),
        "formula",
        "R - " + RESPONSE);
    assertTrue(
        study.problems().contains("Neither the formula nor the load source takes U."),
        study.problems());
  }

  @Test
  void eachShapeOfGustReachesTheSimulatorAsItWasMatched() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    Step events =
        study.add(
            "transient-events",
            List.of(
                source(study, "60 s"),
                site(study),
                study.add("random-gust", List.of(), "time", "40 s")),
            "response",
            RESPONSE,
            "samples",
            "4");
    events
        .getSettings()
        .add(
            StepElements.table(
                "events",
                Stream.of("none", "tanh", "eog-max", "eog-delta")
                    .map(shape -> Experiment.cells("name", shape, "gust", shape))
                    .toList()));
    StepResult result = study.run(events);
    assertEquals(Status.OK, result.status(), result.message());
    DataTable table = result.output("table", Ports.TABLE).orElseThrow();
    for (int row = 0; row < 4; row++) {
      int sample = row;
      ToDoubleFunction<String> value = name -> table.find(name).orElseThrow().get(sample);
      double rise =
          2
              * value.applyAsDouble("gust_acceleration")
              * value.applyAsDouble("gust_rise_time")
              / Math.PI;
      double[] added =
          IntStream.rangeClosed(1, 4)
              .mapToDouble(
                  event ->
                      value.applyAsDouble(RESPONSE + "_" + event)
                          - value.applyAsDouble("wind_speed"))
              .toArray();
      assertArrayEquals(new double[] {0, rise, rise, 0.74 * rise}, added, 0.01);
    }
    assertEquals(3, Experiment.sections(result, Chart.class).size());
  }

  @Test
  void theFailureProbabilityIsWeightedByTheTimeInOperation() {
    Experiment study = new Experiment("R=constant(value=22 m/s)");
    Step failure =
        study.add(
            "transient-failure",
            List.of(source(study, "1 s"), site(study), study.variables),
            "load",
            RESPONSE,
            "resistance",
            "R",
            "grid-losses",
            "0",
            "learning-runs",
            "0",
            "cov",
            "0.1");
    StepResult result = study.run(failure);
    assertEquals(Status.OK, result.status(), result.message());
    DoubleUnaryOperator above =
        hub -> Math.exp(-Math.pow(0.95 * hub * Math.pow(10 / 90.0, 0.14) / 8.426, 1.708));
    double exact = above.applyAsDouble(22) - above.applyAsDouble(25);
    assertEquals(exact, result.data().number("pf"), 0.15 * exact);
    assertEquals(
        above.applyAsDouble(3) - above.applyAsDouble(25),
        result.data().number("operating_share"),
        1e-7);
    assertEquals(1, Experiment.sections(result, Chart.class).size());
  }

  @Test
  void drawsTheMatchedGusts() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    StepResult result =
        study.run(
            study.add("gust-shapes", List.of(), "turbulence", "2 m/s", "rotor-diameter", "93 m"));
    assertEquals(7.50554, result.data().number("median_rise_time"), 1e-5);
    assertEquals(0.171452, result.data().number("mann_energy"), 1e-6);
    assertEquals(5, Experiment.sections(result, Chart.class).get(0).series().size());
  }
}
