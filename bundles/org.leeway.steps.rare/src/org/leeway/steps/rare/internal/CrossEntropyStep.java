package org.leeway.steps.rare.internal;

import org.leeway.rare.CrossEntropy;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Adaptive importance sampling. */
@Component(service = StepType.class)
public final class CrossEntropyStep extends RareStep {
  /** Called by the framework. */
  public CrossEntropyStep() {
    super(
        "org.leeway.cross-entropy",
        "Cross-entropy sampling",
        CrossEntropy::solve,
        "Adaptive importance sampling from a mixture of normal laws, which the cross-entropy method"
            + " moves down the levels of g. It takes several regions of failure, and samples widely for"
            + " those that the levels have lost. An exact number of samples leaves out the adaptation.");
  }
}
