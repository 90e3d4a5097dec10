package org.leeway.steps.calibration.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leeway.calibration.internal.CodeReliability;
import org.leeway.calibration.internal.Penalty;
import org.leeway.ports.ParameterRanges;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Calibrates partial factors to a target reliability. */
@Component
public final class CalibrationStep implements StepType {
  private static final String TYPE = "org.leeway.calibration";
  private static final SettingSpec<Double> TARGET =
      SettingSpec.number(
              "target",
              "Target index",
              "The reliability index to aim for, in the reference period of Implied reliability.")
          .within(Range.closed(0, 8));
  private static final SettingSpec<String> PENALTY =
      SettingSpec.choice(
          "penalty",
          "Penalty",
          "For an index d above the target: d^2, or c d + exp(-c d) - 1, which is harder on too"
              + " little safety than on too much.",
          List.of("quadratic", "exponential"));
  private static final SettingSpec<Double> STEEPNESS =
      SettingSpec.number("c", "Exponential: c", "The constant of the exponential penalty.")
          .within(Range.closed(0.01, 20))
          .withDefault("4.35");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(TYPE, "Calibration")
          .category("Design")
          .help(
              "Finds the partial factors with which the weighted design cases come closest to a"
                  + " target reliability. Each case is designed to the limit anew for each set of"
                  + " factors.")
          .inputs(FactorSearch.CODE)
          .settings(
              FactorSearch.FACTORS, TARGET, PENALTY, STEEPNESS, ParameterRanges.FURTHER_STARTS)
          .outputs(ParameterRanges.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    ParameterRanges.read(setup, FactorSearch.FACTORS, FactorSearch.CODE);
  }

  @Override
  public StepResult run(StepContext context) {
    double target = context.get(TARGET);
    Penalty penalty =
        context.get(PENALTY).equals("quadratic")
            ? Penalty.QUADRATIC
            : Penalty.exponential(context.get(STEEPNESS));
    ToDoubleFunction<CodeReliability> misfit = code -> code.penalty(penalty, target);
    StepResult.Builder result = StepResult.builder(TYPE);
    new FactorSearch(context)
        .minimise(misfit, List.of(new FactorSearch.Measure("penalty", misfit)), result);
    return result
        .data(
            Data.builder()
                .put("target_beta", target)
                .put("penalty_function", context.get(PENALTY))
                .build())
        .build();
  }
}
