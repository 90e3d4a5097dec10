package org.leeway.steps.form.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.ports.Ports;
import org.leeway.probability.Argument;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.DesignPoint;
import org.leeway.reliability.FormResult;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.Iteration;
import org.leeway.reliability.VariableResult;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** The design-point search, as FORM and SORM both describe, check and report it. */
final class Search {
  private static final SettingSpec<Double> TOLERANCE =
      SettingSpec.number(
              "tolerance",
              "Tolerance",
              "How far the design point may lie from the limit state, in standard normal space.")
          .within(Range.closed(1e-10, 0.01))
          .withDefault("1e-5");
  private static final SettingSpec<Long> MAX_ITERATIONS =
      SettingSpec.integer("max-iterations", "Most iterations", "The most steps of one search.")
          .within(Range.closed(1, 100_000))
          .withDefault("100");
  private static final SettingSpec<Long> FURTHER_STARTS =
      SettingSpec.integer(
              "further-starts",
              "Further starts",
              "The most searches from other points, which look for a nearer design point. If"
                  + " blank: 32 for a formula, none for a costly model.")
          .within(Range.closed(0, 1000))
          .optional();
  private static final SettingSpec<Double> DIFFERENCE_STEP =
      SettingSpec.number(
              "difference-step",
              "Difference step",
              "The step in standard normal space for a limit state with no exact gradient.")
          .within(Range.closed(1e-10, 0.1))
          .withDefault("1e-6");

  private Search() {}

  static StepDescription.Builder describe(String id, String label) {
    return StepDescription.builder(id, label)
        .category("Solvers")
        .inputs(Ports.PROBLEM_INPUT)
        .settings(TOLERANCE, MAX_ITERATIONS, FURTHER_STARTS, DIFFERENCE_STEP)
        .outputs(Ports.ESTIMATE_OUTPUT);
  }

  static void check(StepSetup setup) {
    setup.known(Ports.PROBLEM_INPUT).stream()
        .flatMap(event -> event.problem().distribution().variables().stream())
        .filter(RandomVariable::isDiscrete)
        .findFirst()
        .ifPresent(
            discrete -> {
              throw new StepException(
                  discrete.name()
                      + " is discrete, so there is no design point to search for. Use Monte Carlo,"
                      + " or solve each case and combine them.",
                  Place.STEP);
            });
  }

  static FormSettings settings(SettingValues values) {
    FormSettings settings =
        FormSettings.defaults()
            .withTolerance(values.get(TOLERANCE))
            .withMaxIterations(values.get(MAX_ITERATIONS).intValue())
            .withDifferenceStep(values.get(DIFFERENCE_STEP));
    return values
        .find(FURTHER_STARTS)
        .map(count -> settings.withFurtherStarts(count.intValue()))
        .orElse(settings);
  }

  static Data data(FormResult form) {
    List<Data> sensitivities = new ArrayList<>();
    form.variables().forEach(variable -> addSensitivities(variable, sensitivities));
    List<Iteration> steps = form.history();
    Data history =
        Data.builder()
            .put("beta", steps.stream().mapToDouble(Iteration::beta).toArray())
            .put("off_limit_state", steps.stream().mapToDouble(Iteration::offLimitState).toArray())
            .put("off_normal", steps.stream().mapToDouble(Iteration::offNormal).toArray())
            .build();
    return Data.builder()
        .put("gradient_calls", form.gradientCalls())
        .putObjects("variables", form.variables().stream().map(Search::row).toList())
        .putObjects("sensitivities", sensitivities)
        .put(
            "other_betas",
            form.otherDesignPoints().stream().mapToDouble(DesignPoint::beta).toArray())
        .put("history", history)
        .build();
  }

  private static Data row(VariableResult at) {
    return Data.builder()
        .put("name", at.name())
        .put("unit", at.variable().unit().symbol())
        .put("u", at.u())
        .put("x", at.designValue())
        .put("alpha", at.alpha())
        .put("importance", at.importance())
        .put("characteristic", at.variable().characteristicValue().orElse(Double.NaN))
        .put("partial_factor", at.partialFactor().orElse(Double.NaN))
        .build();
  }

  private static void addSensitivities(VariableResult at, List<Data> rows) {
    RandomVariable variable = at.variable();
    for (Argument argument : variable.givenArguments()) {
      Unit unit =
          switch (argument.kind()) {
            case VALUE -> variable.unit();
            case RATE -> Unit.si(Dimension.NONE.dividedBy(variable.unit().dimension()));
            default -> Unit.ONE;
          };
      rows.add(
          Data.builder()
              .put("variable", at.name())
              .put("argument", argument.name())
              .put("value", variable.arguments().getOrDefault(argument.name(), Double.NaN))
              .put("unit", unit.symbol())
              .put("dbeta", at.sensitivities().getOrDefault(argument.name(), Double.NaN))
              .build());
    }
  }
}
