package org.leeway.steps.fitting.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.leeway.fitting.NamedLaw;
import org.leeway.formula.Names;
import org.leeway.ports.Ports;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The variable that a step adds to those wired into it, or puts in the place of one of them. */
record NewVariable(String name, Unit unit) {
  static final Input<JointDistribution> OTHERS =
      Input.of(
              "variables",
              Ports.VARIABLES,
              "Variables to add it to. One of the same name is replaced.")
          .optional();
  static final Output<JointDistribution> ALL =
      Output.of("variables", Ports.VARIABLES, "The variables with this one.");
  static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Variable name", "The variable's name in formulas.");

  /** Refuses a name that a formula could not use. */
  static String checked(String name, StepSetup setup) {
    Optional<String> problem = Names.problem(name.strip());
    if (problem.isPresent()) {
      throw new StepException(problem.get() + " Give the variable another name.", Place.of(NAME));
    }
    if (setup.parameterNames().contains(name.strip())) {
      throw new StepException(
          "A parameter is already named '" + name.strip() + "'. Give the variable another name.",
          Place.of(NAME));
    }
    return name.strip();
  }

  /** Starts a result whose law is exactly what its text defines. */
  StepResult.Builder result(String type, NamedLaw law, StepContext context) {
    DistributionSpec spec = law.spec(unit);
    JointDistribution joint = join(context, others -> others.withLaw(name, spec, unit));
    return result(type, joint, spec.toString()).headline(name + " = " + spec);
  }

  /** Starts a result whose law has no text. */
  StepResult.Builder result(String type, Distribution law, String label, StepContext context) {
    JointDistribution joint = join(context, others -> others.withLaw(name, law, label, unit));
    return result(type, joint, "")
        .headline(
            name
                + ": mean "
                + NumberText.of(law.mean(), unit)
                + ", sd "
                + NumberText.of(law.sd(), unit));
  }

  private StepResult.Builder result(String type, JointDistribution joint, String text) {
    RandomVariable variable = joint.variable(name);
    return StepResult.builder(type)
        .data(
            Data.builder()
                .put("name", name)
                .put("unit", unit.symbol())
                .put("family", variable.spec().family())
                .put("distribution", text)
                .putAll(Descriptions.law(variable.marginal().orElseThrow()))
                .build())
        .figures(Descriptions.figures(unit))
        .output(ALL, joint);
  }

  private JointDistribution join(StepContext context, UnaryOperator<JointDistribution> adding) {
    JointDistribution others =
        context.inputs(OTHERS).stream()
            .findFirst()
            .orElseGet(() -> JointDistribution.builder(Families.builtIn()).build());
    if (others.names().contains(name)) {
      checkReplacing(others.variable(name), context);
    }
    try {
      return adding.apply(others);
    } catch (ProbabilityException fault) {
      throw new StepException(String.valueOf(fault.getMessage()), Place.of(NAME));
    }
  }

  private void checkReplacing(RandomVariable old, StepContext context) {
    if (!old.unit().dimension().equals(unit.dimension())) {
      throw new StepException(
          ("The variable " + name + " that it would replace " + describe(old.unit()))
              + (", but this one " + describe(unit) + ". Give the unit, or another name."),
          Place.of(NAME));
    }
    if (old.isConditional()) {
      context.warn(
          name + " no longer depends on " + String.join(", ", old.parents()) + ".", Place.of(NAME));
    }
  }

  private static String describe(Unit unit) {
    return unit.dimension().isNone() ? "has no unit" : "is in " + unit;
  }
}
