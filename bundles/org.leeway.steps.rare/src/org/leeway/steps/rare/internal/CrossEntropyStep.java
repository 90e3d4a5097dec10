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
            + " moves down the levels of g. It needs no gradient and takes several regions of failure,"
            + " but misses one that g does not slope towards. The samples leave out the adaptation.");
  }
}
