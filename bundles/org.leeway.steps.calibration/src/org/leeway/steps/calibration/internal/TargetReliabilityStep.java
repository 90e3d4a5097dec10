package org.leeway.steps.calibration.internal;

import org.leeway.calibration.internal.CodeReliability;
import org.leeway.ports.EstimateResults;
import org.leeway.probability.StandardNormal;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The reliability at which a unit more spent on safety saves a unit of expected loss. */
@Component
public final class TargetReliabilityStep extends CostStep implements StepType {
  /** Describes the step. */
  public TargetReliabilityStep() {
    super(
        StepDescription.builder("org.leeway.target-reliability", "Optimal target reliability")
            .help(
                "Finds the reliability that is worth its cost: it varies the partial factors until"
                    + " the expected benefit is greatest, where a failure costs the income too. The"
                    + " amounts are settings of each Design to the limit step."),
        true);
  }

  @Override
  void conclude(CodeReliability optimum, StepResult.Builder result) {
    double pf = optimum.meanPf();
    double beta = StandardNormal.inverseSurvival(pf);
    String within = " in " + EstimateResults.periodText(optimum.period());
    result
        .headline(
            "Target beta = "
                + NumberText.index(beta)
                + ", Pf = "
                + NumberText.probability(pf)
                + within)
        .data(Data.builder().put("target_beta", beta).put("target_pf", pf).build())
        .figures(Figure.of("target_beta", "Optimal target index" + within));
  }
}
