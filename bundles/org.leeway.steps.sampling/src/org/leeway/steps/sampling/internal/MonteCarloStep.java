package org.leeway.steps.sampling.internal;

import org.leeway.reliability.MonteCarlo;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Crude Monte Carlo. */
@Component(service = StepType.class)
public final class MonteCarloStep extends SamplingStep {
  /** Called by the framework. */
  public MonteCarloStep() {
    super(
        "org.leeway.monte-carlo",
        "Monte Carlo",
        "mc",
        MonteCarlo::solve,
        "The share of independent samples that fail, with a 95 % Clopper-Pearson interval."
            + " It assumes nothing about the limit state and needs about 1 / (Pf CoV^2) samples."
            + " If none fails it gives an upper bound.");
  }
}
