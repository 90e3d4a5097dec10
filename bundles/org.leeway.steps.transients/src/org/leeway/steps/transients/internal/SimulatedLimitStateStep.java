package org.leeway.steps.transients.internal;

import java.util.Map;
import java.util.Optional;
import org.leeway.formula.Formula;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.simulation.LoadSource;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Makes a reliability problem whose limit state runs a simulation at each call. */
@Component
public final class SimulatedLimitStateStep implements StepType {
  private static final Input<JointDistribution> VARIABLES =
      Input.of(
          "variables",
          Ports.VARIABLES,
          "The random variables. One that is named as a condition sets it.");
  private static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
          "formula",
          "Limit state g",
          "The margin, such as R - stress_max. A name that is no variable, parameter or term is a reduced value of the run.");
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number(
              "period",
              "Reference period",
              "The time that a run stands for; its duration if blank.")
          .withUnit("min")
          .within(Range.above(0))
          .optional();
  private static final Output<FailureEvent> PROBLEM =
      Output.of("problem", Ports.PROBLEM, "The problem, for Active learning.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.simulated-limit-state", "Simulated limit state")
          .category("Problem")
          .help(
              "A formula g of the variables and of a simulation's reduced values, for Active learning, which chooses the runs."
                  + " All runs have one seed; for a load that scatters from seed to seed, use sequential sampling.")
          .instant()
          .inputs(VARIABLES, LoadSource.INPUT)
          .settings(FORMULA, FormulaTerms.SETTING, PERIOD, SimulatedFormula.RUN_SEED)
          .outputs(PROBLEM)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(VARIABLES);
    LoadSource source = context.input(LoadSource.INPUT);
    SimulatedFormula margin =
        new SimulatedFormula(context, FORMULA, joint, source, Map.of(), Optional.empty());
    FailureEvent event =
        FailureEvent.of(
            ReliabilityProblem.of(joint, margin), context.find(PERIOD).orElse(source.duration()));
    String formula = context.get(FORMULA).text();
    return StepResult.builder("org.leeway.limit-state")
        .headline("g = " + formula.strip().replaceAll("\\s+", " "))
        .data(
            Data.builder()
                .put("formula", formula)
                .putObjects("terms", FormulaTerms.toData(context))
                .put("unit", "")
                .put("reference_period", event.period())
                .putTexts("responses", margin.responses())
                .build())
        .output(PROBLEM, event)
        .build();
  }
}
