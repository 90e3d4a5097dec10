package org.leeway.steps.cases.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.leeway.ports.DataTable;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.steps.cases.internal.SeaGivenWind.Node;
import org.osgi.service.component.annotations.Component;

/** Compares the failure probability of simulated load effects with that of their surrogate. */
@Component
public final class SurrogateCheckStep implements StepType {
  private static final String ID = "org.leeway.surrogate-check";
  private static final int ERROR_POINTS = 40;

  private static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "With the resistance and the surrogate's error.");
  private static final Input<NamedFunction> FUNCTION =
      Input.of("function", Ports.FUNCTION, "The surrogate.");
  private static final Input<DataTable> TABLE =
      Input.of("table", Ports.TABLE, "Fresh points, drawn from the arguments' distribution.");
  private static final SettingSpec<String> RESISTANCE =
      SettingSpec.text("resistance", "Resistance", "A variable that depends on no other.");
  private static final SettingSpec<String> RESPONSE =
      SettingSpec.text(
              "response", "Response", "The column of true values, if not the function's name.")
          .optional();
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Surrogate check")
          .category("Surrogates")
          .help(
              "The probability that a load effect exceeds a resistance, at the same points three"
                  + " times: as simulated, by the surrogate with its Annex D error, and by the"
                  + " surrogate alone (Okpokparoro and Sriramula 2021, Eq. 22 to 24).")
          .inputs(VARIABLES, FUNCTION, TABLE)
          .settings(RESISTANCE, RESPONSE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    NamedFunction function = context.input(FUNCTION);
    String response = context.find(RESPONSE).orElse(function.name()).strip();
    DataTable given = context.input(TABLE);
    if (function.arguments().contains(response)) {
      throw new StepException(response + " is an argument of the function.", Place.of(RESPONSE));
    }
    DataTable table =
        DataTable.of(
                Stream.concat(function.arguments().stream(), Stream.of(response))
                    .map(name -> given.column(name, Place.of(RESPONSE)))
                    .toList())
            .completeRows();
    if (table.rows() < 2) {
      throw new StepException("The table needs at least two rows with values.");
    }
    Distribution resistance = law(context, context.get(RESISTANCE).strip());
    Distribution error = law(context, function.errorName());
    double[] predicted = new double[table.rows()];
    function.evaluate(
        function.arguments().stream()
            .map(name -> table.column(name, Place.STEP).values())
            .toArray(double[][]::new),
        predicted.length,
        predicted);
    List<Node> nodes = SeaGivenWind.nodes(ERROR_POINTS);
    DoubleUnaryOperator withError =
        load ->
            nodes.stream()
                .mapToDouble(
                    node ->
                        node.weight() * resistance.cdf(load * error.fromStandardNormal(node.u())))
                .sum();
    double[] simulated = each(table.column(response, Place.STEP).values(), resistance::cdf);
    double[] with = each(predicted, withError);
    double[] without = each(predicted, resistance::cdf);
    return StepResult.builder(ID)
        .headline(
            ("Pf " + NumberText.probability(mean(simulated)) + "; surrogate ")
                + (NumberText.probability(mean(with)) + ", without its error ")
                + NumberText.probability(mean(without)))
        .data(
            Data.builder()
                .put("points", table.rows())
                .put("pf_simulated", mean(simulated))
                .put("pf_simulated_error", errorOfMean(simulated, new double[with.length]))
                .put("pf_with_error", mean(with))
                .put("pf_with_error_difference_error", errorOfMean(with, simulated))
                .put("pf_without_error", mean(without))
                .put("pf_without_error_difference_error", errorOfMean(without, simulated))
                .build())
        .figures(
            new Figure("pf_simulated", "Pf as simulated", "", true),
            new Figure("pf_with_error", "Pf with the surrogate's error", "", true),
            new Figure("pf_without_error", "Pf without it", "", true))
        .build();
  }

  private static Distribution law(StepContext context, String name) {
    try {
      return context
          .input(VARIABLES)
          .variable(name)
          .marginal()
          .orElseThrow(() -> new StepException(name + " must depend on no other variable."));
    } catch (ProbabilityException missing) {
      throw new StepException(
          missing.getMessage() + " The variables must come from a Model uncertainty step.");
    }
  }

  private static double[] each(double[] loads, DoubleUnaryOperator probability) {
    return Arrays.stream(loads).map(probability).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /** Of the difference between two columns, as if their rows were independent. */
  private static double errorOfMean(double[] values, double[] less) {
    double[] differences = new double[values.length];
    Arrays.setAll(differences, row -> values[row] - less[row]);
    double mean = mean(differences);
    return Math.sqrt(
        mean(each(differences, value -> Math.pow(value - mean, 2))) / (values.length - 1));
  }
}
