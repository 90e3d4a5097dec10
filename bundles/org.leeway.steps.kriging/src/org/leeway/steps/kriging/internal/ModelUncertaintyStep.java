package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leeway.formula.Names;
import org.leeway.kriging.ModelError;
import org.leeway.kriging.Surrogate;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Measures the error of any function by EN 1990 Annex D, and makes a random variable of it. */
@Component
public final class ModelUncertaintyStep implements StepType {
  private static final String ID = "org.leeway.model-uncertainty";
  private static final String LABEL = "test table";

  /** With this many points the CoV is itself uncertain by 13 %. */
  private static final int ENOUGH_POINTS = 30;

  /** Below this the scatter is rounding, and the variable is a constant. */
  private static final double LEAST_COV = 1e-12;

  private static final Input<JointDistribution> GIVEN =
      Input.of("variables", Ports.VARIABLES, "The variables to add the new one to.");
  private static final Input<NamedFunction> FUNCTION =
      Input.of("function", Ports.FUNCTION, "A surrogate, or any other function.");
  private static final Input<DataTable> TEST =
      Input.of(
          "test",
          Ports.TABLE,
          "Points that it was not trained on: a column for each argument, and the true response.");
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Variable name", "Its name, if not X_ and the function's name.")
          .optional();
  private static final SettingSpec<String> RESPONSE =
      SettingSpec.text(
              "response",
              "Response",
              "The column of true values, if not the one that has the function's name or the only"
                  + " one that is no argument.")
          .optional();
  private static final Output<JointDistribution> VARIABLES =
      Output.of("variables", Ports.VARIABLES, "The same variables and the new one.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Model uncertainty")
          .category("Surrogates")
          .help(
              "The bias b and the coefficient of variation V of a function against true values,"
                  + " by EN 1990 Annex D. It adds a lognormal variable with mean b and CoV V, by"
                  + " which the limit state should multiply the function.")
          .inputs(GIVEN, FUNCTION, TEST)
          .settings(NAME, RESPONSE)
          .outputs(VARIABLES)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    FitSpecs.text(setup, NAME).ifPresent(name -> requireFree(name, setup.known(GIVEN), setup));
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(GIVEN);
    NamedFunction function = context.input(FUNCTION);
    String name = FitSpecs.text(context, NAME).orElse(function.errorName());
    requireFree(name, Optional.of(joint), context);
    Observations rows = rows(context, function);
    Trial trial = new Trial(rows.responses(), new double[rows.size()]);
    function.evaluate(rows.points(), rows.size(), trial.predicted());
    requireRatios(trial, rows, function);

    ModelError error = ModelError.of(trial.actual(), trial.predicted());
    if (!Double.isFinite(error.cov())) {
      throw new StepException("The ratios of true to predicted values have no finite scatter.");
    }
    DistributionSpec law = law(error.bias(), error.cov());
    if (rows.size() < ENOUGH_POINTS) {
      context.warn(
          ("From " + rows.size() + " points the CoV is itself uncertain by about ")
              + (Math.round(100 / Math.sqrt(2 * (rows.size() - 1))) + " %, which the variable")
              + " leaves out. Add test points.",
          Place.STEP);
    }
    return StepResult.builder(ID)
        .headline(
            (name + ": bias " + NumberText.of(error.bias(), 5))
                + (", CoV " + NumberText.of(error.cov(), 3)))
        .data(
            Data.builder()
                .put("variable", name)
                .put("function", function.name())
                .putTexts("arguments", function.arguments())
                .put("response", rows.response().name())
                .put("unit", rows.response().unit().symbol())
                .put("points", rows.size())
                .put("bias", error.bias())
                .put("cov", error.cov())
                .put("log_sd", error.logDeviation())
                .putAll(trial.measures(""))
                .put("test", trial.values().build())
                .put("probability_plot", probabilityPlot(error))
                .build())
        .figures(Figure.of("bias", "Bias"), Figure.of("cov", "CoV"))
        .output(VARIABLES, joint.withVariable(name, law))
        .build();
  }

  /** The law of a factor with this mean and CoV. */
  static DistributionSpec law(double bias, double cov) {
    return DistributionSpec.parse(
        cov < LEAST_COV
            ? "constant(value=" + bias + ")"
            : "lognormal(mean=" + bias + ", cov=" + cov + ")");
  }

  static void requireFree(String name, Optional<JointDistribution> joint, StepSetup setup) {
    Optional<String> problem = Names.problem(name);
    if (problem.isPresent()) {
      throw new StepException(problem.get(), Place.of(NAME));
    }
    if (setup.parameterNames().contains(name)
        || joint.filter(known -> known.names().contains(name)).isPresent()) {
      throw new StepException(
          "A variable or parameter is already named '" + name + "'. Choose another name.",
          Place.of(NAME));
    }
  }

  private static Observations rows(StepContext context, NamedFunction function) {
    DataTable table = context.input(TEST);
    List<Column> inputs = new ArrayList<>();
    for (String argument : function.arguments()) {
      int k = inputs.size();
      inputs.add(
          Observations.column(table, LABEL, argument, function.range().map(box -> box.unit(k))));
    }
    List<Column> others = table.columns().stream().filter(each -> !inputs.contains(each)).toList();
    Column response =
        FitSpecs.text(context, RESPONSE)
            .map(name -> table.column(name, Place.of(RESPONSE)))
            .or(() -> table.find(function.name()))
            .or(() -> others.stream().filter(only -> others.size() == 1).findFirst())
            .filter(others::contains)
            .orElseThrow(
                () ->
                    new StepException(
                        "Name the column of true values. It cannot be one of the arguments.",
                        Place.of(RESPONSE)));
    function
        .unit()
        .ifPresent(
            unit -> Observations.requireKind(response, unit, "the " + LABEL, Place.of(RESPONSE)));
    Observations rows = Observations.complete(inputs, response, Optional.empty(), LABEL, context);
    return function.function() instanceof Surrogate surrogate
        ? rows.without(surrogate.data(), LABEL, context)
        : rows;
  }

  private static void requireRatios(Trial trial, Observations rows, NamedFunction function) {
    if (rows.size() < 2) {
      throw new StepException("A scatter needs at least two test points. Add more.");
    }
    Column response = rows.response();
    for (int point = 0; point < rows.size(); point++) {
      if (!ModelError.hasRatio(trial.actual()[point], trial.predicted()[point])) {
        throw new StepException(
            ("In row " + (rows.rows()[point] + 1) + ", " + response.name() + " is ")
                + NumberText.of(trial.actual()[point], response.unit())
                + (" and '" + function.name() + "' gives ")
                + NumberText.of(trial.predicted()[point], response.unit())
                + ". The error is a factor, so both must have the same sign and neither be 0."
                + " Model a load or a resistance rather than a margin.");
      }
    }
  }

  /** The sorted logarithms of the error terms, against normal quantiles at Hazen's positions. */
  private static Data probabilityPlot(ModelError error) {
    double[] logs = Arrays.stream(error.terms()).map(StrictMath::log).sorted().toArray();
    double[] quantiles = new double[logs.length];
    Arrays.setAll(quantiles, rank -> StandardNormal.quantile((rank + 0.5) / logs.length));
    return Data.builder().put("normal_quantile", quantiles).put("log_error", logs).build();
  }
}
