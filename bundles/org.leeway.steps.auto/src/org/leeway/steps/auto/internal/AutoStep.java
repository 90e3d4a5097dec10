package org.leeway.steps.auto.internal;

import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingResults;
import org.leeway.ports.SamplingSpecs;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.MonteCarlo;
import org.leeway.reliability.SamplingResult;
import org.leeway.reliability.Sorm;
import org.leeway.reliability.SormResult;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Samples where that settles the answer, and otherwise offers SORM's as unconfirmed. */
@Component
public final class AutoStep implements StepType {
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.auto", "Automatic")
          .category("Solvers")
          .help(
              "Chooses the method. It takes Monte Carlo, which misses no failure region. If failure"
                  + " is too rare for the most samples allowed, it gives SORM's answer, marked"
                  + " unconfirmed, provided that the samples do not contradict it.")
          .inputs(Ports.PROBLEM_INPUT)
          .settings(SamplingSpecs.all())
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    SamplingResult sampled =
        MonteCarlo.solve(
            event.problem(), SamplingSpecs.read(context), context.workers(), context.progress());
    StepResult bySampling = SamplingResults.of("mc", event, sampled).build();
    boolean tooRare =
        bySampling.status() == Status.IMPRECISE || bySampling.status() == Status.BOUND_ONLY;
    if (!tooRare || context.find(SamplingSpecs.SAMPLES).isPresent()) {
      return bySampling;
    }

    SormResult sorm = Sorm.solve(event.problem(), FormSettings.defaults(), context.progress());
    Estimate range = sampled.estimate().orElseThrow();
    double pf = sorm.pf().orElse(Double.NaN);
    if (!sorm.warnings().isEmpty() || !(pf >= range.lower() && pf <= range.upper())) {
      return bySampling;
    }
    String reason =
        ("Failure is too rare for " + sampled.calls() + " samples, which put it between ")
            + (NumberText.probability(range.lower()) + " and ")
            + NumberText.probability(range.upper())
            + ". This is SORM's answer, which sees one failure region. Allow more samples to"
            + " confirm it, or choose SORM if you know that there is no other.";
    return EstimateResults.of(EstimateResults.TYPE, "sorm", event, sorm)
        .data(Data.builder().put("calls", sorm.calls() + sampled.calls()).build())
        .status(Status.UNCONFIRMED, reason)
        .build();
  }
}
