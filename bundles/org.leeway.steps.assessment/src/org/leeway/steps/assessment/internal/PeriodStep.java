package org.leeway.steps.assessment.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.Ports;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.step.Input;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Converts a failure probability to another reference period. */
@Component
public final class PeriodStep implements StepType {
  private static final Input<FailureProbability> ESTIMATE =
      Input.of("estimate", Ports.ESTIMATE, "The probability to convert.");
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number("period", "Reference period", "The period to convert to.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("1 year");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.period", "Reference period")
          .category("Assessment")
          .help(
              "Converts a probability to another reference period by 1 - (1 - Pf)^(T2/T1). That"
                  + " takes the periods as independent. A resistance that stays the same makes the"
                  + " result too high for a longer period and too low for a shorter one.")
          .inputs(ESTIMATE)
          .settings(PERIOD)
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  /** The probability for another period, with a doubt added where that errs on the unsafe side. */
  static FailureProbability convert(FailureProbability from, double period) {
    if (period == from.period()) {
      return from;
    }
    Estimate converted = ReferencePeriods.convert(from.estimate(), from.period(), period);
    List<String> doubts = new ArrayList<>(from.doubts());
    if (period < from.period()) {
      doubts.add(
          ("Converted from " + EstimateResults.periodText(from.period()))
              + (" to " + EstimateResults.periodText(period))
              + " as if the periods were independent. That is too low where variables that stay"
              + " the same, such as the resistance, dominate.");
    }
    return FailureProbability.of(from.method(), converted, period, from.calls()).withDoubts(doubts);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureProbability converted = convert(context.input(ESTIMATE), context.get(PERIOD));
    return EstimateResults.of(EstimateResults.TYPE, converted).build();
  }
}
