package org.leeway.steps.longterm.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.longterm.AnnualMaximum;
import org.leeway.longterm.Band;
import org.leeway.longterm.ErrorBudget;
import org.leeway.longterm.Resistance;
import org.leeway.ports.LongTermResponse;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Splits the doubt about the annual reliability index among its sources. */
@Component
public final class ErrorBudgetStep implements StepType {
  private static final String ID = "org.leeway.error-budget";
  private static final List<String> SOURCES =
      List.of("sampling", "seeds", "surrogate", "simulator", "site record");
  private static final Input<SiteSpread> SPREAD =
      Input.of(
              "spread",
              SiteSpread.PORT,
              "From Robustness. Without it the site record is not assessed.")
          .optional();
  private static final SettingSpec<Double> SIMULATOR_COV =
      SettingSpec.number(
              "simulator-cov",
              "CoV of the simulator",
              "Of the factor by which all its maxima may be off, from a comparison with a better model. Give 0 if the resistance already holds that factor. Without it the simulator is not assessed.")
          .within(Range.closed(0, 1))
          .optional();
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Error budget")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Splits the uncertainty of the annual reliability index from Sequential sampling into"
                  + " sampling, seeds, surrogate, simulator and site record, and says which further runs or"
                  + " data would narrow it most.")
          .inputs(LongTermResponse.INPUT, SPREAD)
          .settings(SIMULATOR_COV)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    LongTermResponse response = context.input(LongTermResponse.INPUT);
    Optional<SiteSpread> spread = context.inputs(SPREAD).stream().findFirst();
    ErrorBudget budget = budget(context, response, spread);
    double[] deviations = budget.deviations();
    List<String> remedies = remedies(response, spread);
    double half = ErrorBudget.WIDTH * budget.total();
    StepResult.Builder result = StepResult.builder(ID);
    response.doubts().forEach(result::warning);
    List<String> open =
        IntStream.range(0, deviations.length)
            .filter(k -> Double.isNaN(deviations[k]))
            .mapToObj(SOURCES::get)
            .toList();
    if (!open.isEmpty()) {
      result.warning(
          "The budget leaves out the "
              + String.join(" and the ", open)
              + ", so the true interval is wider.");
    }
    return result
        .headline(
            "beta = "
                + NumberText.index(budget.beta())
                + " ± "
                + NumberText.of(half, 2)
                + ", most from the "
                + SOURCES.get(budget.largest()))
        .figures(
            Figure.of("beta", "Reliability index in 1 year"),
            Figure.of("beta_sd", "Its standard deviation"))
        .data(
            Bands.put(
                    Data.builder(),
                    "beta",
                    new Band(budget.beta(), budget.beta() - half, budget.beta() + half))
                .put("beta_sd", budget.total())
                .put("largest", SOURCES.get(budget.largest()))
                .putObjects(
                    "sources",
                    IntStream.range(0, deviations.length)
                        .mapToObj(
                            k ->
                                Data.builder()
                                    .put("name", SOURCES.get(k))
                                    .put("sd", deviations[k])
                                    .put("share", Math.pow(deviations[k] / budget.total(), 2))
                                    .put("total_if_halved", budget.totalWithHalf(k))
                                    .put(
                                        "remedy",
                                        Double.isNaN(deviations[k])
                                            ? howToAssess(k)
                                            : remedies.get(k))
                                    .build())
                        .toList())
                .build())
        .build();
  }

  private static ErrorBudget budget(
      StepContext context, LongTermResponse response, Optional<SiteSpread> spread) {
    Resistance resistance =
        response
            .resistance()
            .orElseThrow(
                () ->
                    new StepException(
                        "The response has no resistance, so it has no reliability index. Give its step one."));
    if (Double.isNaN(response.standing().seedShare())) {
      throw new StepException(
          "Only Sequential sampling tells the seeds' error from the surrogate's. Wire its response.");
    }
    double pf = response.annual().failureProbability(resistance);
    if (!(pf >= AnnualMaximum.SMALLEST && pf < 1)) {
      throw new StepException(
          "Failure is certain, or rarer than the integration reaches, so there is no reliability index. Check the resistance.");
    }
    ErrorBudget budget =
        ErrorBudget.of(
            response.annual(),
            resistance,
            response.standing().samplingError(),
            response.standing().seedShare());
    if (context.find(SIMULATOR_COV).isPresent()) {
      budget = budget.withSimulator(response.annual(), resistance, context.get(SIMULATOR_COV));
    }
    if (spread.isPresent()) {
      if (!(Math.abs(spread.get().reference() / pf - 1) < 1e-9)) {
        throw new StepException(
            "The Robustness step reweights another response. Wire the same to both.");
      }
      budget = budget.withSite(spread.get().probability());
    }
    return budget;
  }

  /** What halves each source's deviation. */
  private static List<String> remedies(LongTermResponse response, Optional<SiteSpread> spread) {
    String runs = "About " + 4 * response.calls() + " runs in all";
    return List.of(
        "No runs: the mean of four analyses with other seeds.",
        runs + ", as further seeds or further states: raise Most runs and tighten the tolerances.",
        runs
            + ", at further states: raise Most runs and tighten the tolerances, with no more seeds.",
        "Runs of a better simulator, or measurements, in the states that failure comes from.",
        spread
            .map(
                given ->
                    "A record of about "
                        + NumberText.of(4 * given.recordYears(), 2)
                        + " years, in place of "
                        + NumberText.of(given.recordYears(), 2)
                        + ".")
            .orElse(""));
  }

  private static String howToAssess(int source) {
    return SOURCES.get(source).equals("simulator")
        ? "Not assessed: give the CoV of the simulator."
        : "Not assessed: wire a Robustness step.";
  }
}
