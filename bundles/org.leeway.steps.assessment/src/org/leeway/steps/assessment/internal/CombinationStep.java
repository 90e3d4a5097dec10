package org.leeway.steps.assessment.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.Ports;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.LoadCaseCombination;
import org.leeway.reliability.LoadCaseCombination.LoadCase;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Adds up the failure probabilities of load cases, weighted by how often each occurs. */
@Component
public final class CombinationStep implements StepType {
  private static final Input<FailureProbability> CASES =
      Input.of("cases", Ports.ESTIMATE, "The probability in each load case.").multiple();
  private static final SettingSpec<String> STEP =
      SettingSpec.source("step", "Step", "The step that gives the load case's probability.");
  private static final SettingSpec<Double> WEIGHT =
      SettingSpec.number("weight", "Weight", "The probability that the load case occurs.")
          .within(Range.closed(0, 1));
  private static final SettingSpec<List<SettingValues>> WEIGHTS =
      SettingSpec.table("weights", "Weights", "A row for each wired step.", STEP, WEIGHT);
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.combination", "Load case combination")
          .category("Assessment")
          .help(
              "The sum over load cases that exclude each other of weight times failure probability"
                  + " (Okpokparoro and Sriramula 2021, Eq. 21). All need the same reference period.")
          .inputs(CASES)
          .settings(WEIGHTS)
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    // The kernel judges the weights, whatever the probabilities will be.
    List<Estimate> unknown = setup.sources(CASES).stream().map(name -> Estimate.of(0)).toList();
    combine(setup, unknown)
        .warnings()
        .forEach(doubt -> setup.warn(doubt.message(), Place.of(WEIGHTS)));
  }

  @Override
  public StepResult run(StepContext context) {
    List<FailureProbability> cases = context.inputs(CASES);
    return result(
            cases, combine(context, cases.stream().map(FailureProbability::estimate).toList()))
        .build();
  }

  /** The sum of cases, which are in the order of the combination's. */
  static StepResult.Builder result(List<FailureProbability> cases, LoadCaseCombination total) {
    double period = cases.get(0).period();
    List<String> doubts = new ArrayList<>();
    List<Data> rows = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      LoadCase each = total.cases().get(index);
      if (Math.abs(cases.get(index).period() / period - 1) > 1e-12) {
        throw new StepException(
            ("\""
                    + total.cases().get(0).name()
                    + "\" holds for "
                    + EstimateResults.periodText(period))
                + (" and \"" + each.name() + "\" for ")
                + EstimateResults.periodText(cases.get(index).period())
                + ". Convert them to one reference period first.");
      }
      cases.get(index).doubts().forEach(doubt -> doubts.add(each.name() + ": " + doubt));
      rows.add(
          Data.builder()
              .put("name", each.name())
              .put("weight", each.weight())
              .put("pf", each.estimate().pf().orElse(Double.NaN))
              .put("share", total.share(index).orElse(Double.NaN))
              .build());
    }
    String methods =
        cases.stream().map(FailureProbability::method).distinct().collect(Collectors.joining("+"));
    long calls = cases.stream().mapToLong(FailureProbability::calls).sum();
    FailureProbability combined = FailureProbability.of(methods, total.estimate(), period, calls);
    return EstimateResults.of("org.leeway.combination", combined.withDoubts(doubts))
        .data(Data.builder().putObjects("cases", rows).build());
  }

  private static LoadCaseCombination combine(StepSetup setup, List<Estimate> estimates) {
    Map<String, Double> weights = new HashMap<>();
    List<SettingValues> rows = setup.get(WEIGHTS);
    for (int row = 0; row < rows.size(); row++) {
      if (weights.put(rows.get(row).get(STEP), rows.get(row).get(WEIGHT)) != null) {
        throw new StepException(
            "This step has a weight already. Remove one row.", Place.of(WEIGHTS, row, STEP));
      }
    }
    List<LoadCase> cases = new ArrayList<>();
    for (String name : setup.sources(CASES)) {
      Double weight = weights.get(name);
      if (weight == null) {
        throw new StepException("\"" + name + "\" has no weight. Add a row.", Place.of(WEIGHTS));
      }
      cases.add(new LoadCase(name, weight, estimates.get(cases.size())));
    }
    try {
      return LoadCaseCombination.of(cases);
    } catch (IllegalArgumentException badSum) {
      throw new StepException(String.valueOf(badSum.getMessage()), Place.of(WEIGHTS));
    }
  }
}
