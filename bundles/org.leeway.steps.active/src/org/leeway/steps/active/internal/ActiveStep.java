package org.leeway.steps.active.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.leeway.active.ActiveLearning;
import org.leeway.active.ActiveResult;
import org.leeway.active.ActiveSettings;
import org.leeway.active.Criterion;
import org.leeway.active.Model;
import org.leeway.active.Sampling;
import org.leeway.ports.BatchLimitState;
import org.leeway.ports.DataTable;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.step.Figure;
import org.leeway.step.Output;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A failure probability from few calls, through a surrogate that chooses them. */
@Component
public final class ActiveStep implements StepType {
  private static final String ID = "org.leeway.active";
  private static final SettingSpec<Double> COV =
      SettingSpec.number(
              "cov",
              "Target CoV",
              "Learning stops when both bounds lie within 1.96 times this share of the probability.")
          .within(Range.open(0, 1))
          .withDefault("0.05");
  private static final SettingSpec<Long> MAX_CALLS =
      SettingSpec.integer(
              "max-calls",
              "Most calls",
              "Learning stops here even if the target is not reached. Raise it to go on from there.")
          .within(Range.closed(1, ActiveSettings.MAX_CALLS))
          .withDefault("400");
  private static final SettingSpec<Long> BATCH =
      SettingSpec.integer(
              "batch", "Batch", "The calls that are chosen together and run side by side.")
          .within(Range.closed(1, ActiveSettings.MAX_BATCH))
          .withDefault("4");
  private static final SettingSpec<String> CRITERION =
      SettingSpec.choice(
              "criterion",
              "Criterion",
              "Calls go where the sign of g is least certain (u), where g is expected near 0"
                  + " (expected-feasibility), or where they remove the most doubt overall"
                  + " (sur-bichon).",
              words(Criterion.values()))
          .withDefault("sur-bichon");
  private static final SettingSpec<String> SAMPLING =
      SettingSpec.choice(
              "sampling",
              "Sampling",
              "How the surrogate is sampled. Monte Carlo (AK-MCS) reaches about 1e-4; automatic"
                  + " turns to importance sampling below 0.05.",
              words(Sampling.values()))
          .withDefault("automatic");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "The calls that gave a value: the variables and g.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Active learning")
          .category("Solvers")
          .help(
              "For a costly limit state: fits a Kriging surrogate, and calls the model only where the"
                  + " surrogate is unsure of failure. It gives the posterior mean probability, with"
                  + " bounds that include the surrogate's error, and probes far out for a missed"
                  + " region. Calls that crash are left out, and a stopped run repeats no call. It"
                  + " takes at most 20 continuous variables, and needs a g without jumps or small"
                  + " islands of failure.")
          .inputs(Ports.PROBLEM_INPUT)
          .settings(COV, MAX_CALLS, BATCH, CRITERION, SAMPLING, SamplingSpecs.SEED)
          .outputs(Ports.ESTIMATE_OUTPUT, TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    StoredModel stored = new StoredModel(event.problem().limitState(), context);
    Set<String> ofRuns = new LinkedHashSet<>();
    Model model =
        event.problem().limitState() instanceof BatchLimitState simulated
            ? points -> simulated.values(context, points, ofRuns::add)
            : stored;
    ActiveResult solved =
        ActiveLearning.solve(
            event.problem(), settings(context), model, context.workers(), context.progress());
    DataTable calls = ActiveData.table(event, solved);
    StepResult.Builder result =
        EstimateResults.of(ID, "active", event, solved)
            .figures(Figure.of("cov", "CoV of the probability"))
            .data(
                Data.builder()
                    .put("seed", context.get(SamplingSpecs.SEED).longValue())
                    .put("criterion", context.get(CRITERION))
                    .putAll(ActiveData.of(solved, calls))
                    .build());
    stored.firstCrash().ifPresent(result::warning);
    ofRuns.forEach(result::warning);
    if (calls.completeRows().rows() > 0) {
      result.output(TABLE, calls.completeRows());
    }
    return result.build();
  }

  private static ActiveSettings settings(SettingValues values) {
    return ActiveSettings.defaults()
        .withCov(values.get(COV))
        .withMaxCalls(values.get(MAX_CALLS).intValue())
        .withBatch(values.get(BATCH).intValue())
        .withCriterion(Criterion.valueOf(constant(values.get(CRITERION))))
        .withSampling(Sampling.valueOf(constant(values.get(SAMPLING))))
        .withSeed(values.get(SamplingSpecs.SEED));
  }

  private static List<String> words(Enum<?>[] constants) {
    return Arrays.stream(constants).map(ActiveData::word).toList();
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
