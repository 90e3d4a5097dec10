package org.leeway.steps.rare.internal;

import org.leeway.rare.SubsetSimulation;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Subset simulation. */
@Component(service = StepType.class)
public final class SubsetSimulationStep extends RareStep {
  /** Called by the framework. */
  public SubsetSimulationStep() {
    super(
        "org.leeway.subset",
        "Subset simulation",
        SubsetSimulation::solve,
        "Reaches a small probability through levels of g, each ten times rarer, with Markov chains."
            + " It takes many variables and rough limit states, but misses a region that g does not slope"
            + " towards. Exact samples are those of each level; the most samples bound all calls.");
  }
}
