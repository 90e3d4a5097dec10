package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.views.Experiment.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.engine.StepElements;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Optima of formula limit states, and what the optimiser says when there is none to trust. */
class OptimisationBenchmarkTest {
  private Experiment study =
      new Experiment("R=lognormal(mean=1,cov=0.1)", "S=lognormal(mean=1,cov=0.3)");

  /** An assessment with a target for each limit state, which is solved by the named method. */
  private Step assessment(String objective, String method, String beta, String... margins) {
    List<Step> solvers =
        Stream.of(margins)
            .map(margin -> study.add("limit-state", List.of(study.variables), "formula", margin))
            .map(problem -> study.add(method, List.of(problem)))
            .toList();
    Step step = study.add("design-assessment", solvers, "objective", objective);
    List<List<Setting>> targets =
        IntStream.range(0, margins.length)
            .mapToObj(
                row ->
                    cells(
                        "name", "g" + (row + 1), "step", solvers.get(row).getName(), "beta", beta))
            .toList();
    step.getSettings().add(StepElements.table("targets", targets));
    return step;
  }

  /** The design variables are names, first values and ranges in turn. */
  private Step optimiser(Step assessment, String... variables) {
    List<List<Setting>> rows = new ArrayList<>();
    for (int index = 0; index < variables.length; index += 3) {
      study.parameter(variables[index], variables[index + 1]);
      rows.add(cells("parameter", variables[index], "range", variables[index + 2]));
    }
    Step step = study.add("design-optimisation", List.of(assessment));
    step.getSettings().add(StepElements.table("variables", rows));
    return step;
  }

  /** Kuschel and Rackwitz (1997); Dakota's tests give the published (8.668, 25.0) and 216.7. */
  @Test
  void theShortColumnHasItsPublishedOptimum() {
    study =
        new Experiment(
            "P=normal(mean=500,sd=100)",
            "M=normal(mean=2000,sd=400)",
            "Y=lognormal(mean=5,sd=0.5)");
    var model = (UncertaintyModel) study.variables.getSettings().get(0).getElement();
    var pair = UncertaintyFactory.eINSTANCE.createCorrelation();
    pair.setFirst(model.getVariables().get(0));
    pair.setSecond(model.getVariables().get(1));
    pair.setCoefficient("0.5");
    model.getCorrelations().add(pair);
    Step assessment = assessment("b*h", "form", "2.5", "1 - 4*M/(b*h^2*Y) - (P/(b*h*Y))^2");
    StepResult result = study.run(optimiser(assessment, "b", "10", "5, 15", "h", "15", "15, 25"));
    assertEquals(8.668, result.data().number("optimal_b"), 1e-3);
    assertEquals(25, result.data().number("optimal_h"), 1e-3);
    assertEquals(216.7, result.data().number("objective"), 0.05);
    assertEquals(List.of("g1", "the range of h"), result.data().texts("binding"));
    assertEquals(Status.UNCONFIRMED, result.status());
  }

  /** Youn and Choi (2004), whose optimum is 7.269; the two means were recomputed with SciPy. */
  @Test
  void theProblemOfThreeLimitStatesHasItsPublishedOptimum() {
    study = new Experiment("A=normal(mean=a,sd=0.6)", "B=normal(mean=b,sd=0.6)");
    Step assessment =
        assessment(
            "a + b",
            "form",
            "2",
            "A^2*B/20 - 1",
            "(A + B - 5)^2/30 + (A - B - 12)^2/120 - 1",
            "80/(A^2 + 8*B + 5) - 1");
    Data found = study.run(optimiser(assessment, "a", "5", "0, 10", "b", "5", "0, 10")).data();
    assertEquals(7.269, found.number("objective"), 1e-3);
    assertEquals(3.60894, found.number("optimal_a"), 1e-4);
    assertEquals(3.65932, found.number("optimal_b"), 1e-4);
    assertEquals(List.of("g1", "g2"), found.texts("binding"));
  }

  /**
   * One constraint holds two variables here. Its index has a closed form, which SciPy minimised.
   */
  @Test
  void theCantileverHasItsOptimumAlongOneConstraint() {
    study =
        new Experiment(
            "R=normal(mean=40000,sd=2000)",
            "X=normal(mean=500,sd=100)",
            "Y=normal(mean=1000,sd=100)");
    Step assessment = assessment("w*t", "form", "3", "R - 600*Y/(w*t^2) - 600*X/(w^2*t)");
    Data found = study.run(optimiser(assessment, "w", "2.5", "1, 10", "t", "2.5", "1, 10")).data();
    assertEquals(9.520247, found.number("objective"), 1e-4);
    assertEquals(2.44599, found.number("optimal_w"), 2e-3);
  }

  /** The size at which z R - S has an index. */
  private static double size(double beta) {
    double ofR = Math.log1p(0.01);
    double ofS = Math.log1p(0.09);
    return Math.exp(beta * Math.sqrt(ofR + ofS) + (ofR - ofS) / 2);
  }

  private Step checkedBy(String method, String margin) {
    Step step = optimiser(assessment("z", "form", "3", "z*R - S"), "z", "4", "1, 6");
    study.wire(assessment("z", method, "3", margin), "assessment", step, "check");
    return step;
  }

  @Test
  void samplingConfirmsAnOptimum() {
    StepResult result = study.run(checkedBy("is", "z*R - S"));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(size(3), result.data().number("optimal_z"), 1e-4);
    assertEquals(1 - size(3) / 4, result.data().number("saving"), 1e-4);
    Data check = result.data().object("check").objects("constraints").get(0);
    assertEquals("is", check.text("method"));
    assertEquals(1.3499e-3, check.number("value"), check.number("upper") - check.number("lower"));
  }

  @Test
  void aCheckThatFindsHigherLoadsCorrectsTheOptimumOrLeavesItUnconfirmed() {
    Step step = checkedBy("form", "z*R - 1.2*S");
    StepResult corrected = study.run(step);
    assertEquals(Status.OK, corrected.status(), corrected.message());
    assertEquals(1.2 * size(3), corrected.data().number("optimal_z"), 0.003);
    assertEquals(List.of("g1"), corrected.data().texts("binding"));
    assertTrue(
        Experiment.sections(corrected, Table.class).stream()
            .anyMatch(table -> table.title().equals("Checks and corrections")));

    step.getSettings().addAll(cells("corrections", "0"));
    StepResult plain = study.run(step);
    assertEquals(Status.UNCONFIRMED, plain.status());
    assertTrue(plain.message().contains("misses g1"), plain.message());
  }

  /** The load grows as the structure shrinks, which only the check may see. */
  @Test
  void aFollowerKeepsTheFirstDesignsLoadsUntilTheCheck() {
    study.parameter("simulated", "4");
    Step assessment = assessment("z", "form", "3", "z*R - S*(4/simulated)^0.1");
    Step step = optimiser(assessment, "z", "4", "1, 6");
    study.wire(assessment, "assessment", step, "check");
    step.getSettings()
        .add(
            StepElements.table(
                "followers", List.of(cells("parameter", "simulated", "follows", "z"))));
    StepResult result = study.run(step);
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(size(3), result.data().objects("checks").get(0).number("objective"), 1e-4);
    double truth = Math.pow(size(3) * Math.pow(4, 0.1), 1 / 1.1);
    double found = result.data().number("optimal_z");
    assertTrue(truth < found && found < 1.01 * truth, found + " beside " + truth);
  }

  @Test
  void theSameComputationIsNoCheck() {
    StepResult result = study.run(checkedBy("form", "z*R - S"));
    assertEquals(Status.UNCONFIRMED, result.status());
    assertTrue(result.message().contains("No fresh run has checked g1"), result.message());
  }

  @Test
  void aCheckThatIgnoresTheDesignIsRefused() {
    checkedBy("form", "4*R - S");
    study.variables.eContainer().eContents().stream()
        .filter(Step.class::isInstance)
        .flatMap(step -> ((Step) step).getSettings().stream())
        .filter(setting -> "objective".equals(setting.getName()))
        .skip(1)
        .forEach(objective -> objective.setValue("1"));
    assertTrue(study.problems().contains("The check uses no design variable"), study.problems());
  }

  @Test
  void withoutAFeasibleDesignThereIsNoOptimum() {
    StepResult result =
        study.run(optimiser(assessment("z", "form", "3", "z*R - S"), "z", "1.5", "1, 2"));
    assertEquals(Status.NOT_CONVERGED, result.status());
    assertTrue(result.message().contains("z = 2, misses g1"), result.message());
    assertFalse(result.data().has("optimal_z"));
    assertEquals(
        "Constraints where the search ended",
        Experiment.sections(result, Table.class).get(0).title());
  }

  /** The surrogate spans the design variable and the load; the check calls the model itself. */
  @Test
  void aSurrogateOverDesignAndRandomVariablesLeadsToTheSameOptimum() {
    study =
        new Experiment(
            "R=lognormal(mean=1,cov=0.1)",
            "S=lognormal(mean=1,cov=0.3)",
            "size=uniform(min=1.5,max=4)");
    Step runs =
        study.evaluate(study.design("samples", "60", "space", "box", "tail", "1e-5"), "S/size");
    Step surrogate = study.add("kriging", List.of(runs), "inputs", "size, S", "starts", "1");
    Step problem =
        study.add("limit-state", List.of(study.variables, surrogate), "formula", "R - y(z, S)");
    Step form = study.add("form", List.of(problem));
    Step assessment = study.add("design-assessment", List.of(form), "objective", "z");
    assessment
        .getSettings()
        .add(
            StepElements.table(
                "targets", List.of(cells("name", "g1", "step", form.getName(), "beta", "3"))));
    Step step = optimiser(assessment, "z", "3.5", "1.6, 3.9");
    study.wire(assessment("z", "form", "3", "z*R - S"), "assessment", step, "check");
    StepResult result = study.run(step);
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(size(3), result.data().number("optimal_z"), 0.01);
  }
}
