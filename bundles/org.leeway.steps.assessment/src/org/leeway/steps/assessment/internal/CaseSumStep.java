package org.leeway.steps.assessment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** A load case combination whose cases are one branch of the study under other parameters. */
@Component
public final class CaseSumStep implements StepType {
  private static final Input<FailureProbability> ESTIMATE =
      Input.of("estimate", Ports.ESTIMATE, "The solver to repeat for each case.").repeated();
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "The name of the case.");
  private static final SettingSpec<Map<String, Double>> VALUES =
      SettingSpec.assignments("values", "Values", "Its parameters, such as U = 14 m/s.");
  private static final SettingSpec<Double> WEIGHT =
      SettingSpec.number("weight", "Weight", "The probability that it occurs.")
          .within(Range.closed(0, 1));
  private static final SettingSpec<List<SettingValues>> CASES =
      SettingSpec.table("cases", "Cases", "They must exclude each other.", NAME, VALUES, WEIGHT);
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.case-sum", "Sum over cases")
          .category("Assessment")
          .help(
              "Repeats the steps that lead to it with each case's parameters, and adds up weight"
                  + " times failure probability (Okpokparoro and Sriramula 2021, Eq. 21).")
          .inputs(ESTIMATE)
          .settings(CASES)
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    List<SettingValues> rows = setup.get(CASES);
    if (rows.isEmpty()) {
      throw new StepException("Add a row for each case.", Place.of(CASES));
    }
    for (int row = 0; row < rows.size(); row++) {
      for (String name : rows.get(row).get(VALUES).keySet()) {
        if (!setup.parametersBehind(ESTIMATE).contains(name)) {
          throw new StepException(
              "No step before this one depends on " + name + ". Remove it.",
              Place.of(CASES, row, VALUES));
        }
      }
    }
    combine(rows, row -> Estimate.of(0))
        .warnings()
        .forEach(doubt -> setup.warn(doubt.message(), Place.of(CASES)));
  }

  @Override
  public StepResult run(StepContext context) {
    List<SettingValues> rows = context.get(CASES);
    List<StepResult> results = new ArrayList<>();
    List<FailureProbability> cases = new ArrayList<>();
    for (SettingValues row : rows) {
      StepResult result = context.evaluate(ESTIMATE, row.get(VALUES));
      results.add(result);
      cases.add(
          result
              .output(Ports.ESTIMATE_OUTPUT.name(), Ports.ESTIMATE)
              .orElseThrow(
                  () -> new StepException(row.get(NAME) + " has no answer. " + result.message())));
      context.progress().report((double) cases.size() / rows.size());
    }
    StepResult.Builder sum =
        CombinationStep.result(cases, combine(rows, row -> cases.get(row).estimate()));
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.get(row).get(NAME) + ": ";
      StepResult result = results.get(row);
      result.warnings().forEach(warning -> sum.warning(name + warning));
      result.caveats().forEach(sum::caveat);
      if (result.status() != Status.OK) {
        sum.status(result.status(), name + result.message());
      }
    }
    return sum.build();
  }

  private static LoadCaseCombination combine(List<SettingValues> rows, IntFunction<Estimate> of) {
    List<LoadCase> cases = new ArrayList<>();
    rows.forEach(
        row -> cases.add(new LoadCase(row.get(NAME), row.get(WEIGHT), of.apply(cases.size()))));
    try {
      return LoadCaseCombination.of(cases);
    } catch (IllegalArgumentException badSum) {
      throw new StepException(String.valueOf(badSum.getMessage()), Place.of(CASES));
    }
  }
}
