package org.leeway.steps.form.internal;

import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.reliability.Form;
import org.leeway.reliability.FormResult;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** The first-order reliability method. */
@Component
public final class FormStep implements StepType {
  private static final StepDescription DESCRIPTION =
      Search.describe("org.leeway.form", "FORM")
          .help(
              "The first-order reliability method: the design point, alpha factors, partial factors"
                  + " and sensitivities. Pf = Phi(-beta) is exact only for a limit state that is"
                  + " flat in standard normal space, so confirm it by SORM or by sampling.")
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    Search.check(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    FormResult form = Form.solve(event.problem(), Search.settings(context), context.progress());
    return EstimateResults.of("org.leeway.form", "form", event, form)
        .data(Search.data(form))
        .build();
  }
}
