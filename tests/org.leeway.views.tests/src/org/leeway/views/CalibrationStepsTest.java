package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.views.Experiment.cells;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepElements;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.probability.StandardNormal;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** With lognormal R and S the index of a design to the limit has a closed form. */
class CalibrationStepsTest {
  private final Experiment study =
      new Experiment(
          "R=lognormal(mean=2,cov=0.1)",
          "S=lognormal(mean=3,cov=0.3)",
          "Q=lognormal(mean=3,cov=0.1)");

  CalibrationStepsTest() {
    study.parameter("gamma", "1.5");
    study.parameter("other", "1");
  }

  private static double spread(double cov) {
    return Math.sqrt(Math.log1p(0.01) + Math.log1p(cov * cov));
  }

  private static double beta(double gamma, double cov) {
    return (Math.log(gamma) + (Math.log1p(cov * cov) - Math.log1p(0.01)) / 2) / spread(cov);
  }

  private Step designCase(String factor, String load, String... more) {
    Step step =
        study.add(
            "design-to-limit",
            List.of(study.variables),
            "range",
            "0.1, 20",
            "equation",
            "z*R - " + factor + "*" + load,
            "formula",
            "z*R - " + load);
    step.getSettings().addAll(cells(more));
    return step;
  }

  private Step search(String type, List<Step> cases, String factors, String... settings) {
    Step step = study.add(type, List.of(study.add("implied-reliability", cases)), settings);
    List<List<Setting>> rows =
        Stream.of(factors.split(" "))
            .map(name -> cells("parameter", name, "range", "0.8, 5"))
            .toList();
    step.getSettings().add(StepElements.table("factors", rows));
    return step;
  }

  @Test
  void givenFactorsImplyAnIndexInTheAskedPeriod() {
    Step one = designCase("gamma", "S", "period", "50 year");
    StepResult result = study.run(study.add("implied-reliability", List.of(one)));
    Data row = result.data().objects("cases").get(0);
    assertEquals(2.25, row.number("design"), 1e-12);
    assertEquals(beta(1.5, 0.3), row.number("own_beta"), 1e-6);
    assertEquals(1 - Math.pow(StandardNormal.cdf(beta(1.5, 0.3)), 0.02), row.number("pf"), 1e-8);
    assertEquals(-Math.sqrt(Math.log1p(0.01)) / spread(0.3), row.object("alpha").number("R"), 1e-5);
    assertEquals("Alpha factors", Experiment.sections(result, Chart.class).get(0).title());
  }

  @Test
  void aCharacteristicFractileEntersTheDesignEquation() {
    var model = (UncertaintyModel) study.variables.getSettings().get(0).getElement();
    model.getVariables().get(0).setCharacteristicFractile("0.05");
    double sigma = Math.sqrt(Math.log1p(0.01));
    double fractile = 2 * Math.exp(-1.6448536269514722 * sigma - sigma * sigma / 2);
    assertEquals(
        4.5 / fractile, study.run(designCase("gamma", "S")).data().number("design"), 1e-12);
  }

  /** Each index is linear in ln gamma, so the quadratic penalty is weighted least squares. */
  @Test
  void oneFactorIsTheWeightedCompromiseAndTheExponentialPenaltyAsksForMore() {
    List<Step> cases = List.of(designCase("gamma", "S", "weight", "3"), designCase("gamma", "Q"));
    Step quadratic = search("calibration", cases, "gamma", "target", "3");
    double top = 3 * (3 - beta(1, 0.3)) / spread(0.3) + (3 - beta(1, 0.1)) / spread(0.1);
    double expected = Math.exp(top / (3 / Math.pow(spread(0.3), 2) + 1 / Math.pow(spread(0.1), 2)));
    assertEquals(expected, study.run(quadratic).data().number("optimal_gamma"), 1e-4);

    quadratic.getSettings().addAll(cells("penalty", "exponential"));
    double gamma = study.run(quadratic).data().number("optimal_gamma");
    DoubleUnaryOperator pull = cov -> -Math.expm1(-4.35 * (beta(gamma, cov) - 3)) / spread(cov);
    assertEquals(0, 3 * pull.applyAsDouble(0.3) + pull.applyAsDouble(0.1), 2e-3);
    assertTrue(gamma > expected + 0.1);
  }

  @Test
  void aFactorForEachLoadMeetsTheTargetInEveryCase() {
    List<Step> cases = List.of(designCase("gamma", "S"), designCase("other", "Q"));
    StepResult result = study.run(search("calibration", cases, "gamma other", "target", "3"));
    assertEquals(3, beta(result.data().number("optimal_gamma"), 0.3), 1e-4);
    assertEquals(3, beta(result.data().number("optimal_other"), 0.1), 1e-4);
    assertEquals(List.of(), result.warnings());
    assertEquals(3, Experiment.sections(result, Chart.class).size());
  }

  @Test
  void factorsThatActOnlyAsAProductAreSaidToBeArbitrary() {
    List<Step> cases = List.of(designCase("gamma*other", "S", "weight", "1"));
    StepResult result = study.run(search("calibration", cases, "gamma other", "target", "3"));
    double product = result.data().number("optimal_gamma") * result.data().number("optimal_other");
    assertEquals(3, beta(product, 0.3), 1e-4);
    assertTrue(
        result.warnings().toString().contains("only 1 combination of the 2"),
        result.warnings().toString());
  }

  @Test
  void aTargetBeyondTheRangeGivesNoFactor() {
    StepResult result =
        study.run(search("calibration", List.of(designCase("gamma", "S")), "gamma", "target", "7"));
    assertEquals(Status.NOT_CONVERGED, result.status());
    assertTrue(result.message().contains("Widen the ranges"), result.message());
    assertFalse(result.data().has("optimal_gamma"));
  }

  /** Eq. 7: at the optimum a unit more for construction saves a unit of expected loss. */
  @ParameterizedTest
  @CsvSource({"cost-benefit, 50", "target-reliability, 150"})
  void theLastUnitSpentOnSafetyJustPays(String type, double stake) {
    Step one =
        designCase(
            "gamma",
            "S",
            "benefit",
            "100",
            "construction-cost",
            "1.5*z",
            "repair-cost",
            "0.5*z",
            "failure-cost",
            "50");
    StepResult result = study.run(search(type, List.of(one), "gamma", "life", "20 year"));
    double gamma = result.data().number("optimal_gamma");
    double beta = beta(gamma, 0.3);
    double fall =
        20
            * Math.pow(StandardNormal.cdf(beta), 19)
            * StandardNormal.density(beta)
            / (gamma * spread(0.3));
    assertEquals(2 * 1.5, stake * fall, 1e-3);
    double pf = 1 - Math.pow(StandardNormal.cdf(beta), 20);
    assertEquals(100 - 3 * gamma - stake * pf, result.data().number("net_benefit"), 1e-5);
    assertEquals(beta, result.data().number(stake > 50 ? "target_beta" : "mean_beta"), 1e-5);
    assertEquals("Costs against gamma", Experiment.sections(result, Chart.class).get(0).title());
  }

  @Test
  void withoutCostsThereIsNothingToWeigh() {
    StepResult result =
        study.run(search("cost-benefit", List.of(designCase("gamma", "S")), "gamma"));
    assertTrue(result.message().contains("nothing to weigh"), result.message());
  }

  @ParameterizedTest
  @CsvSource({
    "gamma,     S,       other, uses other",
    "100*gamma, S,       gamma, No z up to 20 passes",
    "gamma,     missing, gamma, missing",
    "gamma,     S,       gamma gamma, has two rows"
  })
  void aCalibrationThatWouldMisleadIsRefused(
      String factor, String load, String varied, String why) {
    search("calibration", List.of(designCase(factor, load)), varied, "target", "3");
    assertTrue(study.problems().contains(why), study.problems());
  }
}
