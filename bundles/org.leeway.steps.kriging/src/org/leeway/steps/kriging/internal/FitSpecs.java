package org.leeway.steps.kriging.internal;

import java.util.List;
import java.util.Optional;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Transform;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;

/** The ports and settings that every step that fits Kriging has, and what they come to. */
final class FitSpecs {
  static final Input<DataTable> TABLE =
      Input.of("table", Ports.TABLE, "The training points, with their responses.");
  static final Input<DataTable> TEST =
      Input.of("test", Ports.TABLE, "Other points with the same columns, to measure the error at.")
          .optional();
  static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Function name", "Its name in formulas, if not the response's.")
          .optional();
  static final SettingSpec<String> RESPONSE =
      SettingSpec.text("response", "Response", "The column to predict, if not the last one.")
          .optional();
  static final SettingSpec<String> INPUTS =
      SettingSpec.text(
              "inputs",
              "Inputs",
              "The columns that become the function's arguments, in order and with commas between"
                  + " them, if not all the others.")
          .optional();
  private static final SettingSpec<String> TRANSFORM =
      SettingSpec.choice(
          "transform",
          "Transform",
          "Fitting the logarithm suits a positive response that spans decades.",
          Choice.TRANSFORMS.words());
  private static final SettingSpec<String> NUGGET =
      SettingSpec.choice(
          "nugget",
          "Nugget",
          "Scatter of unknown size. With none the surrogate passes through its points; automatic"
              + " keeps one if the data clearly call for it.",
          Choice.NUGGETS.words());
  private static final SettingSpec<String> NOISE =
      SettingSpec.text(
              "noise",
              "Noise column",
              "A column with the known standard deviation of each response, such as the standard"
                  + " error of a mean over seeds.")
          .optional();
  private static final SettingSpec<Long> STARTS =
      SettingSpec.integer("starts", "Starts", "The searches for the likeliest length scales.")
          .within(Range.closed(1, 100))
          .withDefault("5");

  /** A standard deviation beyond this has no square. */
  private static final double GREATEST_NOISE = 1e150;

  private FitSpecs() {}

  static SettingSpec<?>[] fitting() {
    return new SettingSpec<?>[] {TRANSFORM, NUGGET, NOISE, STARTS, SamplingSpecs.SEED};
  }

  static KrigingSettings settings(StepSetup setup) {
    return KrigingSettings.defaults()
        .withNugget(Choice.NUGGETS.value(setup.get(NUGGET)))
        .withStarts(setup.get(STARTS).intValue())
        .withSeed(setup.get(SamplingSpecs.SEED));
  }

  static Transform transform(StepSetup setup) {
    return Choice.TRANSFORMS.value(setup.get(TRANSFORM));
  }

  static Optional<String> text(StepSetup setup, SettingSpec<String> setting) {
    return setup.find(setting).map(String::strip).filter(text -> !text.isEmpty());
  }

  static void checkName(StepSetup setup) {
    text(setup, NAME).or(() -> text(setup, RESPONSE)).ifPresent(name -> name(setup, name));
  }

  /** The function's name, which formulas must be able to call. */
  static String name(StepSetup setup, String response) {
    String name = text(setup, NAME).orElse(response);
    try {
      Scope.builder().assumeFunction(name);
    } catch (FormulaException unusable) {
      throw new StepException(unusable.reason(), Place.of(NAME));
    }
    if (setup.parameterNames().contains(name)) {
      throw new StepException(
          "A parameter is named '" + name + "'. Give the function another name.", Place.of(NAME));
    }
    return name;
  }

  static Observations training(StepContext context) {
    return training(context, INPUTS);
  }

  static Observations training(StepContext context, SettingSpec<String> listed) {
    DataTable table = context.input(TABLE);
    Optional<Column> noise = text(context, NOISE).map(name -> table.column(name, Place.of(NOISE)));
    List<Column> others =
        table.columns().stream().filter(column -> !noise.equals(Optional.of(column))).toList();
    if (others.size() < 2) {
      throw new StepException("The table needs a column for the response and one for an input.");
    }
    Column response =
        text(context, RESPONSE)
            .map(name -> table.column(name, Place.of(RESPONSE)))
            .orElse(others.get(others.size() - 1));
    List<Column> named =
        context.items(listed).stream().map(name -> table.column(name, Place.of(listed))).toList();
    if (named.contains(response)) {
      throw new StepException(
          "'" + response.name() + "' is the response, so it cannot be an input.", Place.of(listed));
    }
    List<Column> inputs =
        named.isEmpty() ? others.stream().filter(column -> column != response).toList() : named;
    Observations rows = Observations.complete(inputs, response, noise, "table", context);
    noise.ifPresent(column -> checkNoise(column, rows));
    for (int row : rows.rows()) {
      if (transform(context) == Transform.LOG && response.get(row) <= 0) {
        throw new StepException(
            (response.name() + " is not above 0 in row " + (row + 1))
                + ", so it has no logarithm. Fit without the transform.",
            Place.of(TRANSFORM));
      }
    }
    return rows;
  }

  /** The rows at an optional port that are no training points. */
  static Optional<Observations> heldOut(
      StepContext context, Input<DataTable> port, Observations training) {
    return context.inputs(port).stream()
        .findFirst()
        .map(table -> training.freshIn(table, port.name() + " table", context));
  }

  private static void checkNoise(Column noise, Observations rows) {
    if (noise == rows.response()) {
      throw new StepException("The response cannot be its own noise.", Place.of(NOISE));
    }
    Observations.requireKind(noise, rows.response().unit(), "the table", Place.of(NOISE));
    for (int row : rows.rows()) {
      if (noise.get(row) < 0 || noise.get(row) > GREATEST_NOISE) {
        throw new StepException(
            (noise.name() + " is " + (noise.get(row) < 0 ? "negative" : "too large"))
                + (" in row " + (row + 1) + ", so it is no standard deviation."),
            Place.of(NOISE));
      }
    }
  }
}
