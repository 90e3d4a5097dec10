package org.leeway.steps.rare.internal;

import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.ports.RareResults;
import org.leeway.ports.SamplingSpecs;
import org.leeway.rare.RareResult;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

/** A step round a rare-event method that has the sampling settings and no others. */
abstract class RareStep implements StepType {
  interface Method {
    RareResult solve(
        ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress);
  }

  private final StepDescription description;
  private final Method method;

  RareStep(String id, String label, Method method, String help) {
    this.method = method;
    this.description = solver(id, label, help).build();
  }

  static StepDescription.Builder solver(String id, String label, String help) {
    return StepDescription.builder(id, label)
        .category("Solvers")
        .help(help)
        .inputs(Ports.PROBLEM_INPUT)
        .settings(SamplingSpecs.all())
        .outputs(Ports.ESTIMATE_OUTPUT);
  }

  @Override
  public StepDescription description() {
    return description;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    RareResult solved =
        method.solve(
            event.problem(), SamplingSpecs.read(context), context.workers(), context.progress());
    return RareResults.of(event, solved).build();
  }
}
