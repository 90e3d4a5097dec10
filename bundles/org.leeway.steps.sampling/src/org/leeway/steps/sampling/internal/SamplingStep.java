package org.leeway.steps.sampling.internal;

import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingResults;
import org.leeway.ports.SamplingSpecs;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingResult;
import org.leeway.reliability.SamplingSettings;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

/** A step round one of the kernel's sampling methods. */
abstract class SamplingStep implements StepType {
  interface Sampler {
    SamplingResult solve(
        ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress);
  }

  private final StepDescription description;
  private final String method;
  private final Sampler sampler;

  SamplingStep(String id, String label, String method, Sampler sampler, String help) {
    this.method = method;
    this.sampler = sampler;
    description =
        StepDescription.builder(id, label)
            .category("Solvers")
            .help(help)
            .inputs(Ports.PROBLEM_INPUT)
            .settings(SamplingSpecs.all())
            .outputs(Ports.ESTIMATE_OUTPUT)
            .build();
  }

  @Override
  public StepDescription description() {
    return description;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    SamplingResult sampled =
        sampler.solve(
            event.problem(), SamplingSpecs.read(context), context.workers(), context.progress());
    return SamplingResults.of(method, event, sampled).build();
  }
}
