package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepElements;
import org.leeway.engine.StepRecord;
import org.leeway.model.workflow.Step;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/** A surrogate at the functions port of a limit state, and what the solvers then say. */
class SurrogateUseTest {
  private final Experiment study =
      new Experiment("R=normal(mean=400 MPa,sd=30 MPa)", "S=normal(mean=100 MPa,sd=20 MPa)");

  /** load(S) = 2 S, trained from 50 MPa on. R - load(S) has beta = 4, at S = 164 MPa. */
  private Step surrogate(String name, String upper) {
    Step design = study.design("method", "grid", "levels", "6", "space", "box");
    var range = Experiment.cells("name", "S", "lower", "50 MPa", "upper", upper);
    design.getSettings().add(StepElements.table("ranges", List.of(range)));
    return study.add(
        "kriging",
        List.of(study.evaluate(design, "2*S")),
        "name",
        name,
        "inputs",
        "S",
        "trend",
        "linear");
  }

  private Step limitState(String formula, Step function) {
    return study.add("limit-state", List.of(study.variables, function), "formula", formula);
  }

  @Test
  void formTakesTheExactGradient() {
    Step problem = limitState("R - load(S)", surrogate("load", "200 MPa"));
    StepResult form = study.run(study.add("form", List.of(problem)));
    assertEquals(4, form.data().number("beta"), 1e-6);
    assertTrue(form.data().count("gradient_calls") > 0);
    assertFalse(form.warnings().toString().contains("design point"), form.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource({"matern-5/2", "gaussian"})
  void sormTakesTheCurvatureOfACloseFit(String kernel) {
    String truth = "S^2 / 160 [MPa] + 40 [MPa] * R / 400 [MPa] * S / 100 [MPa]";
    Step table = study.evaluate(study.design("space", "box", "tail", "1e-6"), truth);
    Step kriging = study.add("kriging", List.of(table), "kernel", kernel);
    Step fitted = study.add("sorm", List.of(limitState("R - y(R, S)", kriging)));
    Step exact =
        study.add("limit-state", List.of(study.variables), "formula", "R - (" + truth + ")");
    double beta = study.run(study.add("sorm", List.of(exact))).data().number("beta");
    assertEquals(beta, study.run(fitted).data().number("beta"), 1e-3);
  }

  @Test
  void aDesignPointOutsideTheRangeIsNamedAndReachesTheVerdict() {
    Step problem = limitState("R - load(S)", surrogate("load", "150 MPa"));
    Step sorm = study.add("sorm", List.of(problem));
    String warnings = study.run(study.add("verdict", List.of(sorm))).warnings().toString();
    assertTrue(
        warnings.contains(
            "The design point is outside the training range of 'load': S above 150 MPa, at 164 MPa"
                + " (14 % of the range beyond)"),
        warnings);
    assertTrue(warnings.contains("'load' was called outside its training range in"), warnings);
  }

  /** Beyond 2.5 standard deviations lie 1.242 % of the samples. */
  @Test
  void eachSolverCountsItsOwnCallsOnAnyThreads() {
    Step problem = limitState("R - 100 [MPa] - load(S)", surrogate("load", "150 MPa"));
    study.add("monte-carlo", List.of(problem), "samples", "70000", "seed", "2");
    Step sampling = study.add("monte-carlo", List.of(problem), "samples", "200000");
    List<String> serial =
        study.run(sampling, RunOptions.defaults().withThreads(1)).result().warnings();
    assertEquals(
        serial, study.run(sampling, RunOptions.defaults().withThreads(4)).result().warnings());
    assertEquals(1, serial.size());
    String outside = serial.get(0).replaceAll(".* in (\\d+) of 200000 calls.*", "$1");
    assertEquals(2484, Integer.parseInt(outside), 150);
    assertTrue(serial.get(0).contains("S below 50 MPa in"), serial.get(0));
  }

  @Test
  void aFormulaThatGuardsTheRangeGetsNoWarning() {
    String formula = "R - 100 [MPa] - if(S > 50 [MPa] and S < 150 [MPa], load(S), 2*S)";
    Step problem = limitState(formula, surrogate("load", "150 MPa"));
    Step sampling = study.add("monte-carlo", List.of(problem), "samples", "20000");
    assertEquals(List.of(), study.run(sampling).warnings());
  }

  @Test
  void aStoredSurrogateGivesTheSameDigitsAndWarnings(@TempDir Path cache) {
    Step table = study.evaluate(study.design("samples", "25"), "S^2/R");
    Step kriging = study.add("kriging", List.of(table), "name", "f", "transform", "log");
    RunOptions stored = RunOptions.defaults().withCache(cache);
    study.run(kriging, stored);
    Step use = study.evaluate(study.design("seed", "2"), "f(R, S) + f_sd(R, S)");
    study.wire(kriging, "function", use, "functions");
    study.wire(kriging, "sd", use, "functions");
    StepResult fresh = study.run(use);
    StepRecord restored = study.run(use, stored);
    assertTrue(study.run(kriging, stored).isReused());
    assertEquals(Status.OK, fresh.status(), fresh.message());
    assertEquals(fresh.data(), restored.result().data());
    assertEquals(2, fresh.warnings().size());
    assertEquals(fresh.warnings(), restored.result().warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "load; R - laod(S);    Unknown function 'laod'. Did you mean 'load'?",
        "load; R - load(S, R); 'load' takes 1 argument, not 2.",
        "R;    400 - S;        The name 'R' is defined twice. Rename one."
      })
  void aBadCallFailsTheLimitState(String name, String formula, String why) {
    StepResult result = study.run(limitState(formula, surrogate(name, "200 MPa")));
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains(why), result.message());
  }

  @Test
  void twoFunctionsOfOneNameClash() {
    Step problem = limitState("R - load(S)", surrogate("load", "200 MPa"));
    study.wire(surrogate("load", "150 MPa"), "function", problem, "functions");
    assertTrue(study.run(problem).message().contains("'load' is defined twice"));
  }

  @Test
  void whatNeedsNoSurrogateIsFoundBeforeTheRun() {
    limitState("RR - load(S)", surrogate("load", "200 MPa"));
    study.add("limit-state", List.of(study.variables), "formula", "R - unwired(S)");
    surrogate("sqrt", "200 MPa");
    for (String fault : List.of("'RR'", "Unknown function 'unwired'", "'sqrt' is a built-in")) {
      assertTrue(study.problems().contains(fault), study.problems());
    }
    assertFalse(study.problems().contains("'load'"), study.problems());
  }
}
