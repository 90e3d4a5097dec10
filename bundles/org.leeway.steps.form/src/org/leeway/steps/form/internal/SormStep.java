package org.leeway.steps.form.internal;

import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.reliability.Sorm;
import org.leeway.reliability.SormResult;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The second-order reliability method. */
@Component
public final class SormStep implements StepType {
  private static final StepDescription DESCRIPTION =
      Search.describe("org.leeway.sorm", "SORM")
          .help(
              "The second-order reliability method: FORM, corrected for the curvatures at the design"
                  + " point. The probability is Hohenbichler's; Breitung's and Tvedt's stand beside"
                  + " it. It sees one design point, so confirm it by sampling.")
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
    SormResult sorm = Sorm.solve(event.problem(), Search.settings(context), context.progress());
    Data corrections =
        Data.builder()
            .put("form_pf", sorm.form().pf().orElse(Double.NaN))
            .put("form_beta", sorm.form().beta().orElse(Double.NaN))
            .put("breitung", sorm.breitung().orElse(Double.NaN))
            .put("hohenbichler", sorm.hohenbichler().orElse(Double.NaN))
            .put("tvedt", sorm.tvedt().orElse(Double.NaN))
            .put("curvatures", sorm.curvatures())
            .build();
    return EstimateResults.of("org.leeway.sorm", "sorm", event, sorm)
        .data(corrections)
        .data(Search.data(sorm.form()))
        .build();
  }
}
