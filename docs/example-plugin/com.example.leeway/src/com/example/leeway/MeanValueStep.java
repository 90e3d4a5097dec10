package com.example.leeway;

import java.util.ArrayList;
import java.util.List;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.Ports;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.LimitState;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A step: Cornell's index. Its two ports make it a method of {@code leeway solve} too. */
@Component
public final class MeanValueStep implements StepType {
  static final String ID = "com.example.mean-value";
  private static final String DOUBT =
      "The mean-value method is exact only for a linear g of normal variables. Confirm it.";
  private static final SettingSpec<Double> SPREAD =
      SettingSpec.number("spread", "Spread", "How far each variable is moved, in its own sd.")
          .within(Range.above(0))
          .withDefault("0.01");

  @Override
  public StepDescription description() {
    return StepDescription.builder(ID, "Mean-value method")
        .category("Solvers")
        .help("Linearises g at the means, and divides its value by its standard deviation.")
        .inputs(Ports.PROBLEM_INPUT)
        .settings(SPREAD)
        .outputs(Ports.ESTIMATE_OUTPUT)
        .build();
  }

  @Override
  public void check(StepSetup setup) {
    if (setup.known(Ports.PROBLEM_INPUT).filter(MeanValueStep::isDependent).isPresent()) {
      throw new StepException("The mean-value method needs independent variables. Use FORM.");
    }
  }

  private static boolean isDependent(FailureEvent event) {
    return !event.problem().distribution().isIndependent();
  }

  @Override
  public StepResult run(StepContext context) {
    FailureEvent event = context.input(Ports.PROBLEM_INPUT);
    JointDistribution joint = event.problem().distribution();
    LimitState g = event.problem().limitState();
    List<Distribution> laws =
        joint.variables().stream().map(variable -> variable.marginal().orElseThrow()).toList();
    double[] means = laws.stream().mapToDouble(Distribution::mean).toArray();
    double spread = context.get(SPREAD);

    List<Data> parts = new ArrayList<>();
    double variance = 0;
    for (int i = 0; i < means.length; i++) {
      context.progress().checkCancelled();
      double[] above = means.clone();
      double[] below = means.clone();
      above[i] += spread * laws.get(i).sd();
      below[i] -= spread * laws.get(i).sd();
      double part = Math.pow((g.value(above) - g.value(below)) / (2 * spread), 2);
      parts.add(Data.builder().put("name", joint.names().get(i)).put("variance", part).build());
      variance += part;
    }
    double beta = g.value(means) / Math.sqrt(variance);
    if (!Double.isFinite(beta) || !Double.isFinite(variance)) {
      return StepResult.none(Status.NOT_CONVERGED, "g has no slope at the means. Use sampling.");
    }
    Estimate estimate = Estimate.of(StandardNormal.survival(beta));
    FailureProbability probability =
        FailureProbability.of("mean-value", estimate, event.period(), 2L * means.length + 1);
    return EstimateResults.of(ID, probability.withDoubts(List.of(DOUBT)))
        .data(Data.builder().put("variance", variance).putObjects("parts", parts).build())
        .build();
  }
}
