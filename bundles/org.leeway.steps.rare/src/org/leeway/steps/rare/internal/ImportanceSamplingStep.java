package org.leeway.steps.rare.internal;

import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.ports.RareResults;
import org.leeway.ports.SamplingSpecs;
import org.leeway.rare.ImportanceSampling;
import org.leeway.rare.RareResult;
import org.leeway.reliability.FormSettings;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Importance sampling round the design points. */
@Component
public final class ImportanceSamplingStep implements StepType {
  private static final SettingSpec<Long> FURTHER_STARTS =
      SettingSpec.integer(
              "further-starts",
              "Further starts",
              "The most searches from other points, which look for more design points. If blank:"
                  + " 32 for a formula, none for a costly model.")
          .within(Range.closed(0, 1000))
          .optional();
  private static final StepDescription DESCRIPTION =
      RareStep.solver(
              "org.leeway.is",
              "Importance sampling",
              "Samples round the design points that FORM finds, one or several, and so corrects"
                  + " FORM in a few thousand calls however small the probability. It misses a region"
                  + " that the searches miss. The samples leave out the searches.")
          .settings(FURTHER_STARTS)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    FormSettings search =
        context
            .find(FURTHER_STARTS)
            .map(starts -> FormSettings.defaults().withFurtherStarts(starts.intValue()))
            .orElse(FormSettings.defaults());
    RareResult solved =
        ImportanceSampling.solve(
            event.problem(),
            search,
            SamplingSpecs.read(context),
            context.workers(),
            context.progress());
    return RareResults.of(event, solved).build();
  }
}
