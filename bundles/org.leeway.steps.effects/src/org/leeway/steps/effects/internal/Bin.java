package org.leeway.steps.effects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.simulation.RunReducer;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepException;
import org.leeway.units.Unit;

/** The rows of a table of runs that share their conditions, and so differ only in the seed. */
record Bin(DataTable runs) {
  static final Input<DataTable> RUNS = Input.of("table", Ports.TABLE, "A row for each run.");
  static final SettingSpec<String> BY =
      SettingSpec.text(
              "by",
              "Conditions",
              "Columns with commas between. Runs that agree in them are seeds of one bin.")
          .optional();

  private static final double SAME_DURATION = 0.01;

  /** In the order of their first rows. */
  static List<Bin> of(DataTable table, List<String> by) {
    List<Column> columns = by.stream().map(name -> table.column(name, Place.of(BY))).toList();
    Map<List<Double>, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      List<Double> key = new ArrayList<>();
      for (Column column : columns) {
        if (Double.isNaN(column.get(row))) {
          throw new StepException(
              column.name() + " has no value in row " + (row + 1) + ".", Place.of(BY));
        }
        // Adding 0 makes -0 the same key as 0.
        key.add(column.get(row) + 0.0);
      }
      rows.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    return rows.values().stream()
        .map(own -> new Bin(table.select(own.stream().mapToInt(Integer::intValue).toArray())))
        .toList();
  }

  static Column column(String name, Unit unit, List<Bin> bins, ToDoubleFunction<Bin> value) {
    return Column.of(name, unit, bins.stream().mapToDouble(value).toArray());
  }

  /** The columns that tell the bins apart. */
  static List<Column> conditions(DataTable table, List<String> by, List<Bin> bins) {
    return by.stream()
        .map(
            name ->
                column(name, table.column(name, Place.STEP).unit(), bins, bin -> bin.first(name)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static DataTable table(List<Column> columns) {
    try {
      return DataTable.of(columns);
    } catch (IllegalArgumentException clash) {
      throw new StepException(clash.getMessage() + ". Rename or leave out one.");
    }
  }

  double[] values(String name) {
    return runs.column(name, Place.STEP).values();
  }

  double first(String name) {
    return values(name)[0];
  }

  /** The value that every run must have. */
  double shared(String name, Place place) {
    double[] values = runs.column(name, place).values();
    if (!Arrays.stream(values).allMatch(value -> value == values[0] && value >= 0)) {
      throw new StepException(
          name + " must be the same for all runs of a bin, and not negative. Check the conditions.",
          place);
    }
    return values[0];
  }

  /** The runs that have a value in a column. */
  Bin sound(String name) {
    double[] values = values(name);
    return new Bin(
        runs.select(
            IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).toArray()));
  }

  /** Over the sound runs; NaN if there is none. */
  double mean(String name) {
    return Arrays.stream(sound(name).values(name)).average().orElse(Double.NaN);
  }

  /** The standard error of the mean; NaN with fewer than two sound runs. */
  double error(String name) {
    double[] values = sound(name).values(name);
    double mean = mean(name);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return values.length < 2
        ? Double.NaN
        : Math.sqrt(squares / (values.length - 1) / values.length);
  }

  /** Extremes grow with the duration, so only like ones can be averaged. */
  void requireOneDuration() {
    if (runs.find(RunReducer.DURATION).isPresent()) {
      var range =
          Arrays.stream(sound(RunReducer.DURATION).values(RunReducer.DURATION)).summaryStatistics();
      if (range.getMax() > (1 + SAME_DURATION) * range.getMin()) {
        throw new StepException(
            ("A bin has runs of " + NumberText.of(range.getMin()) + " s and of ")
                + (NumberText.of(range.getMax()) + " s. Add a condition that tells them apart."),
            Place.of(BY));
      }
    }
  }

  /** Such as "wind = 12 m/s, case = 1.3". */
  String label(List<String> by) {
    return by.isEmpty()
        ? "all runs"
        : by.stream()
            .map(
                name ->
                    name + " = " + NumberText.of(first(name), runs.column(name, Place.STEP).unit()))
            .collect(Collectors.joining(", "));
  }
}
