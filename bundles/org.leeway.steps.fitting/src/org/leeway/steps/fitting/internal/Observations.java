package org.leeway.steps.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.fitting.FitException;
import org.leeway.fitting.Sample;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;

/** The column of a table that a step takes a distribution from. */
record Observations(Column column, Sample sample, NewVariable variable) {
  static final Input<DataTable> TABLE = Input.of("table", Ports.TABLE, "The data.");
  static final SettingSpec<String> COLUMN =
      SettingSpec.text("column", "Column", "The column of values. Missing ones are left out.");
  static final SettingSpec<String> NAME =
      SettingSpec.text(
              "name", "Variable name", "The variable's name in formulas, if not the column's.")
          .optional();
  static final SettingSpec<String> WEIGHTS =
      SettingSpec.text(
              "weights",
              "Weights",
              "A column of relative weights, such as the probabilities of the rows.")
          .optional();

  private static final int FEW = 30;

  static String name(StepSetup setup) {
    return NewVariable.checked(setup.find(NAME).orElse(setup.get(COLUMN)), setup);
  }

  static Observations read(StepContext context) {
    DataTable table = context.input(TABLE);
    Column column = table.column(context.get(COLUMN).strip(), Place.of(COLUMN));
    Sample sample;
    try {
      sample =
          context
              .find(WEIGHTS)
              .map(
                  name ->
                      Sample.weighted(
                          column.values(), table.column(name.strip(), Place.of(WEIGHTS)).values()))
              .orElseGet(() -> Sample.of(column.values()));
    } catch (FitException fault) {
      throw new StepException(fault.getMessage(), Place.of(COLUMN));
    }
    long missing = Arrays.stream(column.values()).filter(Double::isNaN).count();
    if (missing > 0) {
      context.warn(
          column.name()
              + " has no value in "
              + missing
              + " of "
              + column.size()
              + " rows, which are left out.",
          Place.of(COLUMN));
    }
    if (sample.effectiveSize() < FEW) {
      context.warn(
          ("The law rests on "
                  + (sample.isWeighted() ? "the weight of " : "")
                  + Math.round(sample.effectiveSize()))
              + " values, and does not include the uncertainty that comes from having so few.",
          Place.of(COLUMN));
    }
    return new Observations(column, sample, new NewVariable(name(context), column.unit()));
  }

  /**
   * Says where the values are not the independent, unrounded draws that AIC and the test assume.
   */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    double root = Math.sqrt(sample.size());
    double serial = serialCorrelation();
    if (!sample.isWeighted() && serial > Math.max(0.2, 3 / root)) {
      doubts.add(
          ("Neighbouring rows are alike (rank correlation "
                  + NumberText.of(serial, 2)
                  + "). Unless")
              + " they were merely sorted, they are not independent: the p-values are too small,"
              + " and the differences in AIC too large.");
    }
    int longest = 1;
    for (int rank = 1, run = 1; rank < sample.size(); rank++) {
      run = sample.value(rank) == sample.value(rank - 1) ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    if (!sample.isWeighted() && longest > Math.max(2, 0.3 * root)) {
      doubts.add(
          "One value occurs " + longest + " times. Rounded values make the p-values too small.");
    }
    return doubts;
  }

  private double serialCorrelation() {
    double[] ranks =
        Arrays.stream(column.values()).filter(Double::isFinite).map(sample::cdf).toArray();
    double mean = Arrays.stream(ranks).average().orElseThrow();
    return IntStream.range(1, ranks.length)
            .mapToDouble(i -> (ranks[i] - mean) * (ranks[i - 1] - mean))
            .sum()
        / Arrays.stream(ranks).map(rank -> (rank - mean) * (rank - mean)).sum();
  }
}
