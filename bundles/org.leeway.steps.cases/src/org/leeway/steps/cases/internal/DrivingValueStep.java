package org.leeway.steps.cases.internal;

import java.util.List;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Looks within a bin for the value at which a surrogate is worst, and moves a mean there. */
@Component
public final class DrivingValueStep implements StepType {
  private static final String ID = "org.leeway.driving-value";
  private static final int MOST_STEPS = 100_000;

  private static final Input<JointDistribution> GIVEN =
      Input.of("variables", Ports.VARIABLES, "The function's arguments, and any others.");
  private static final Input<NamedFunction> FUNCTION =
      Input.of("function", Ports.FUNCTION, "A surrogate of the load effect.");
  private static final SettingSpec<String> VARIABLE =
      SettingSpec.text("variable", "Variable", "The one to search over; it must have a mean.");
  private static final SettingSpec<List<ParameterValue>> REACH =
      SettingSpec.numbers("reach", "Reach", "How far to each side of its mean, with the unit.");
  private static final SettingSpec<List<ParameterValue>> STEP =
      SettingSpec.numbers("step", "Step", "The spacing of the values, such as 0.1 m/s.");
  private static final SettingSpec<String> WORST =
      SettingSpec.choice(
          "worst", "Worst is", "The smallest suits a clearance.", List.of("largest", "smallest"));
  private static final Output<JointDistribution> VARIABLES =
      Output.of("variables", Ports.VARIABLES, "The same variables, with that mean moved.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Driving value")
          .category("Surrogates")
          .help(
              "Steps one variable through its bin, with the others at their means, and moves its"
                  + " mean to where the function is worst (Okpokparoro and Sriramula 2021, 6.2.2).")
          .inputs(GIVEN, FUNCTION)
          .settings(VARIABLE, REACH, STEP, WORST)
          .outputs(VARIABLES)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    try {
      return search(context);
    } catch (ProbabilityException fault) {
      throw new StepException(String.valueOf(fault.getMessage()), Place.of(VARIABLE));
    }
  }

  private static StepResult search(StepContext context) {
    JointDistribution joint = context.input(GIVEN);
    NamedFunction function = context.input(FUNCTION);
    RandomVariable variable = joint.variable(context.get(VARIABLE).strip());
    int moved = function.arguments().indexOf(variable.name());
    if (moved < 0) {
      throw new StepException(
          function.name() + " takes " + String.join(", ", function.arguments()) + ". Name one.",
          Place.of(VARIABLE));
    }
    double step = length(context, STEP, variable);
    double steps = Math.floor(length(context, REACH, variable) / step + 1e-9);
    if (!(steps <= MOST_STEPS)) {
      throw new StepException("Give a longer step.", Place.of(STEP));
    }
    int middle = (int) steps;
    double[] y = new double[2 * middle + 1];
    double[][] x = new double[function.arguments().size()][y.length];
    for (int argument = 0; argument < x.length; argument++) {
      double mean = mean(joint.variable(function.arguments().get(argument)));
      for (int point = 0; point < y.length; point++) {
        x[argument][point] = mean + (argument == moved ? (point - middle) * step : 0);
      }
    }
    function.evaluate(x, y.length, y);
    double sign = context.get(WORST).equals("largest") ? 1 : -1;
    int worst = middle;
    for (int point = 0; point < y.length; point++) {
      if (!Double.isFinite(y[point])) {
        throw new StepException(function.name() + " has no value within the reach. Shorten that.");
      }
      worst = sign * y[point] > sign * y[worst] ? point : worst;
    }
    Unit unit = function.unit().orElse(Unit.ONE);
    return StepResult.builder(ID)
        .headline(variable.name() + " = " + NumberText.of(x[moved][worst], variable.unit()))
        .data(
            Data.builder()
                .put("variable", variable.name())
                .put("variable_unit", variable.unit().symbol())
                .put("function", function.name())
                .put("unit", unit.symbol())
                .put("value", x[moved][worst])
                .put("response", y[worst])
                .put("centre", x[moved][middle])
                .put("centre_response", y[middle])
                .put("at_edge", middle > 0 && (worst == 0 || worst == y.length - 1))
                .put("values", x[moved])
                .put("responses", y)
                .build())
        .figures(
            new Figure("value", "Driving " + variable.name(), variable.unit().symbol(), false),
            new Figure("response", function.name() + " there", unit.symbol(), false))
        .output(VARIABLES, joint.withArgument(variable.name(), "mean", x[moved][worst]))
        .build();
  }

  private static double mean(RandomVariable variable) {
    return variable
        .marginal()
        .map(Distribution::mean)
        .orElseThrow(
            () -> new StepException(variable.name() + " is conditional, so it has no one mean."));
  }

  private static double length(
      StepContext context, SettingSpec<List<ParameterValue>> setting, RandomVariable variable) {
    List<ParameterValue> given = context.get(setting);
    if (given.size() != 1
        || given.get(0).si() < 0
        || given.get(0).si() > 0
            && !given.get(0).unit().dimension().equals(variable.unit().dimension())) {
      throw new StepException(
          "Give one value, not negative, in a unit of " + variable.name() + ".", Place.of(setting));
    }
    return given.get(0).si();
  }
}
