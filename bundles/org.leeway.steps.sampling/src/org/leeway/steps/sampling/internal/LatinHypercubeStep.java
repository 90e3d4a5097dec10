package org.leeway.steps.sampling.internal;

import org.leeway.reliability.LatinHypercube;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Replicated Latin hypercube sampling. */
@Component(service = StepType.class)
public final class LatinHypercubeStep extends SamplingStep {
  /** Called by the framework. */
  public LatinHypercubeStep() {
    super(
        "org.leeway.latin-hypercube",
        "Latin hypercube",
        "lhs",
        LatinHypercube::solve,
        "Sampling in independent Latin hypercubes, with a 95 % interval."
            + " It beats Monte Carlo where one variable dominates and failure is not rare."
            + " If no sample fails it gives an upper bound.");
  }
}
