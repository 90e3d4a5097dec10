package org.leeway.steps.rare.internal;

import java.util.List;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.rare.Systems;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Joins limit states over the same variables into a series or parallel system. */
@Component
public final class SystemStep implements StepType {
  private static final String SERIES = "series";
  private static final Input<FailureEvent> PARTS =
      Input.of("parts", Ports.PROBLEM, "Limit states or systems over the same variables.")
          .multiple();
  private static final SettingSpec<String> KIND =
      SettingSpec.choice(
          "kind",
          "Kind",
          "A series system fails when any part does, a parallel one when all do.",
          List.of(SERIES, "parallel"));
  private static final Output<FailureEvent> PROBLEM =
      Output.of("problem", Ports.PROBLEM, "The system, for any solver or a larger system.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.system", "System")
          .category("Problem")
          .help(
              "Joins limit states in series or in parallel. They must have the same variables and"
                  + " reference period, and may have different units. Solve it with the automatic"
                  + " method or by sampling, since FORM sees only one part.")
          .instant()
          .inputs(PARTS)
          .settings(KIND)
          .outputs(PROBLEM)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    List<FailureEvent> parts = context.inputs(PARTS);
    List<String> names = context.sources(PARTS);
    FailureEvent first = parts.get(0);
    JointDistribution variables = first.problem().distribution();
    for (int index = 1; index < parts.size(); index++) {
      String pair = "\"" + names.get(0) + "\" and \"" + names.get(index) + "\"";
      if (parts.get(index).problem().distribution() != variables) {
        throw new StepException(
            pair + " have different variables. Wire both to the same Variables step.");
      }
      if (Math.abs(parts.get(index).period() / first.period() - 1) > 1e-12) {
        throw new StepException(
            (pair + " hold for " + EstimateResults.periodText(first.period()))
                + (" and " + EstimateResults.periodText(parts.get(index).period()))
                + ". Give both the same reference period.");
      }
    }

    String kind = context.get(KIND);
    List<LimitState> margins = parts.stream().map(part -> part.problem().limitState()).toList();
    ReliabilityProblem system =
        kind.equals(SERIES)
            ? Systems.series(variables, margins)
            : Systems.parallel(variables, margins);
    return StepResult.builder("org.leeway.system")
        .headline(parts.size() + " in " + kind)
        .data(
            Data.builder()
                .put("kind", kind)
                .putTexts("parts", names)
                .put("reference_period", first.period())
                .build())
        .output(PROBLEM, FailureEvent.of(system, first.period()))
        .build();
  }
}
