package org.leeway.steps.auto.internal;

import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.ports.RareResults;
import org.leeway.ports.SamplingSpecs;
import org.leeway.rare.Auto;
import org.leeway.rare.RareResult;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Chooses a method and confirms its answer by another. */
@Component
public final class AutoStep implements StepType {
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.auto", "Automatic")
          .category("Solvers")
          .version(2)
          .help(
              "Chooses a method, confirms the answer by an independent one, and says what it did."
                  + " Common failures go to Monte Carlo. For rare ones, subset simulation, gradient"
                  + " searches and wide sampling look for every region of failure, and importance"
                  + " sampling measures them. A smaller target CoV also widens the search. The"
                  + " samples are the calls of all stages together.")
          .inputs(Ports.PROBLEM_INPUT)
          .settings(SamplingSpecs.all())
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    RareResult solved =
        Auto.solve(
            event.problem(), SamplingSpecs.read(context), context.workers(), context.progress());
    return RareResults.of(event, solved).build();
  }
}
