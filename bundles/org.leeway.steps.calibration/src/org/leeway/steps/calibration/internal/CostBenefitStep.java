package org.leeway.steps.calibration.internal;

import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Calibrates partial factors for the greatest expected benefit. */
@Component
public final class CostBenefitStep extends CostStep implements StepType {
  /** Describes the step. */
  public CostBenefitStep() {
    super(
        StepDescription.builder("org.leeway.cost-benefit", "Cost-benefit calibration")
            .help(
                "Finds the partial factors that give the weighted design cases the greatest benefit,"
                    + " less the costs of construction, repair and expected failure. It needs no"
                    + " target. The amounts are settings of each Design to the limit step."),
        false);
  }
}
