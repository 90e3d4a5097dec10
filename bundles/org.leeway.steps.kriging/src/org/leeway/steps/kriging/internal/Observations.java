package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.kriging.TrainingSet;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Unit;

/**
 * The rows of a table in which some inputs and a response all have values.
 *
 * @param noise the response's known standard deviation
 * @param rows where each stood in the table, from 0
 */
record Observations(List<Column> inputs, Column response, Optional<Column> noise, int[] rows) {
  /** Leaves out the incomplete rows, with a warning that calls the table by the label. */
  static Observations complete(
      List<Column> inputs, Column response, Optional<Column> noise, String label, StepSetup setup) {
    List<Column> used = new ArrayList<>(inputs);
    used.add(response);
    noise.ifPresent(used::add);
    int[] rows =
        IntStream.range(0, response.size())
            .filter(row -> used.stream().noneMatch(column -> Double.isNaN(column.get(row))))
            .toArray();
    if (rows.length == 0) {
      throw new StepException(
          "No row of the " + label + " has a value in each of " + names(used) + ".");
    }
    if (rows.length < response.size()) {
      setup.warn(
          (response.size() - rows.length + " of the " + response.size() + " rows of the " + label)
              + " lack a value and are left out. If the model failed there, the others may not"
              + " speak for that region.",
          Place.STEP);
    }
    return new Observations(inputs, response, noise, rows);
  }

  /** The column of a name, whose unit must be of the same kind as the one that is expected. */
  static Column column(DataTable table, String label, String name, Optional<Unit> expected) {
    Column column =
        table
            .find(name)
            .orElseThrow(
                () ->
                    new StepException(
                        ("The " + label + " has no column '" + name + "'. It has ")
                            + (names(table.columns()) + ".")));
    expected.ifPresent(unit -> requireKind(column, unit, "the " + label, Place.STEP));
    return column;
  }

  static void requireKind(Column column, Unit unit, String table, Place place) {
    if (!column.unit().dimension().withoutAngle().equals(unit.dimension().withoutAngle())) {
      throw new StepException(
          ("The column '" + column.name() + "' of " + table + " has " + describe(column.unit()))
              + (", where " + describe(unit) + " is expected. Correct its unit."),
          place);
    }
  }

  private static String describe(Unit unit) {
    return unit.symbol().isEmpty() ? "no unit" : "the unit " + unit.symbol();
  }

  private static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining(", "));
  }

  /** The same columns of another table, in the rows that are not among these. */
  Observations freshIn(DataTable table, String label, StepSetup setup) {
    return columnsOf(table, Optional.empty(), label, setup).without(training(), label, setup);
  }

  /** The same columns of another table, with the noise if it has that too. */
  Observations sameIn(DataTable table, String label, StepSetup setup) {
    return columnsOf(
        table,
        noise.filter(sd -> table.find(sd.name()).isPresent()).map(sd -> like(sd, table, label)),
        label,
        setup);
  }

  private Observations columnsOf(
      DataTable table, Optional<Column> sd, String label, StepSetup setup) {
    List<Column> same = inputs.stream().map(input -> like(input, table, label)).toList();
    return complete(same, like(response, table, label), sd, label, setup);
  }

  private static Column like(Column column, DataTable table, String label) {
    return column(table, label, column.name(), Optional.of(column.unit()));
  }

  /** A surrogate is all but exact at its own training points, so they would flatter it. */
  Observations without(TrainingSet training, String label, StepSetup setup) {
    double[][] trained = training.points();
    Set<List<Double>> known =
        IntStream.range(0, training.size())
            .mapToObj(row -> Arrays.stream(trained).map(input -> input[row]).toList())
            .collect(Collectors.toSet());
    int[] fresh =
        Arrays.stream(rows)
            .filter(row -> !known.contains(inputs.stream().map(input -> input.get(row)).toList()))
            .toArray();
    if (fresh.length == 0) {
      throw new StepException(
          ("Every row of the " + label + " is a training point, which says nothing of the error")
              + " elsewhere. Use a design with another seed.");
    }
    if (fresh.length < size()) {
      setup.warn(
          (size() - fresh.length + " of the " + size() + " rows of the " + label)
              + " are training points and are left out.",
          Place.STEP);
    }
    return new Observations(inputs, response, noise, fresh);
  }

  Observations first(int count) {
    return new Observations(inputs, response, noise, Arrays.copyOf(rows, count));
  }

  int size() {
    return rows.length;
  }

  double[][] points() {
    return inputs.stream().map(this::values).toArray(double[][]::new);
  }

  double[] responses() {
    return values(response);
  }

  TrainingSet training() {
    TrainingSet exact = TrainingSet.of(points(), responses());
    return noise
        .map(sd -> exact.withNoise(Arrays.stream(values(sd)).map(v -> v * v).toArray()))
        .orElse(exact);
  }

  double[] values(Column column) {
    return Arrays.stream(rows).mapToDouble(column::get).toArray();
  }
}
