package org.leeway.steps.rare.internal;

import org.leeway.rare.DirectionalSampling;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Directional sampling. */
@Component(service = StepType.class)
public final class DirectionalSamplingStep extends RareStep {
  /** Called by the framework. */
  public DirectionalSamplingStep() {
    super(
        "org.leeway.directional",
        "Directional sampling",
        DirectionalSampling::solve,
        "Locates failure along random lines through the median point. It uses only the sign of g and"
            + " finds any number of regions, but suits no more than about six variables. Exact samples"
            + " are lines; the most samples bound the calls.");
  }
}
