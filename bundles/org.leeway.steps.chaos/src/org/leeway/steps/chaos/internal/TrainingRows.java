package org.leeway.steps.chaos.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leeway.chaos.SparseChaos;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;

/**
 * The rows of a table that a fit can use: complete, and with repeated points averaged.
 *
 * @param arguments the columns that are named as variables, and vary
 * @param remarks what was done to the table, for the user
 */
record TrainingRows(List<Column> arguments, Column response, List<String> remarks) {
  private static final int MOST_ROWS = 20_000;

  static final SettingSpec<String> RESPONSE =
      SettingSpec.text("response", "Response", "The column to predict, if not the last one.")
          .optional();
  static final SettingSpec<String> INPUTS =
      SettingSpec.text(
              "inputs",
              "Inputs",
              "The variables that become the function's arguments, in order and with commas between"
                  + " them, if not all that have a column.")
          .optional();

  static TrainingRows of(DataTable table, JointDistribution joint, SettingValues settings) {
    String last = table.names().stream().reduce("", (earlier, later) -> later);
    Column response =
        table.column(settings.find(RESPONSE).orElse(last).strip(), Place.of(RESPONSE));
    if (joint.names().contains(response.name())) {
      throw new StepException(
          response.name() + " is a variable. Choose the column to predict.", Place.of(RESPONSE));
    }
    List<String> remarks = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (String name : listed(joint, settings).orElseGet(() -> varied(table, joint, remarks))) {
      columns.add(requireSameKind(joint.variable(name), table.column(name, Place.of(INPUTS))));
    }
    columns.add(response);
    DataTable complete = DataTable.of(columns).completeRows();
    if (complete.rows() < table.rows()) {
      remarks.add(
          (table.rows() - complete.rows() + " of " + table.rows() + " rows have a missing value")
              + " and are left out. Where they lie, the fit is a guess.");
    }
    List<Column> distinct = averageRepeats(complete);
    TrainingRows rows =
        new TrainingRows(
            distinct.subList(0, distinct.size() - 1), distinct.get(distinct.size() - 1), remarks);
    if (rows.size() < complete.rows()) {
      remarks.add(
          complete.rows() + " rows lie at " + rows.size() + " points, and are averaged there.");
    }
    rows.requireFit();
    return rows;
  }

  int size() {
    return response.size();
  }

  List<String> names() {
    return arguments.stream().map(Column::name).toList();
  }

  static long levels(Column column) {
    return Arrays.stream(column.values()).filter(Double::isFinite).distinct().count();
  }

  /** The arguments, if the user has named them. */
  static Optional<List<String>> listed(JointDistribution joint, SettingValues settings) {
    Optional<List<String>> names =
        settings.find(INPUTS).map(text -> List.of(text.strip().split("\\s*,\\s*", -1)));
    Set<String> seen = new HashSet<>();
    for (String name : names.orElse(List.of())) {
      try {
        joint.indexOf(name);
      } catch (ProbabilityException unknown) {
        throw new StepException(unknown.reason(), Place.of(INPUTS));
      }
      if (!seen.add(name)) {
        throw new StepException(name + " is listed twice. Remove one.", Place.of(INPUTS));
      }
    }
    return names;
  }

  private static List<String> varied(
      DataTable table, JointDistribution joint, List<String> remarks) {
    List<String> names = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (RandomVariable variable : joint.variables()) {
      Optional<Column> column = table.find(variable.name());
      if (!variable.isConstant() || column.filter(found -> levels(found) > 1).isPresent()) {
        (column.isPresent() ? names : absent).add(variable.name());
      }
    }
    if (names.isEmpty()) {
      throw new StepException(
          "No column that varies is named as a variable: "
              + String.join(", ", joint.names())
              + ".");
    }
    if (!absent.isEmpty()) {
      remarks.add(
          "The table has no column for "
              + String.join(", ", absent)
              + ", so the fit ignores that.");
    }
    return names;
  }

  private static Column requireSameKind(RandomVariable variable, Column column) {
    if (!column
        .unit()
        .dimension()
        .withoutAngle()
        .equals(variable.unit().dimension().withoutAngle())) {
      throw new StepException(
          ("The column "
                  + column.name()
                  + " is in '"
                  + column.unit()
                  + "', but the variable is in '")
              + (variable.unit() + "'. Give them units of one kind."));
    }
    return column;
  }

  /** A twin among the rows would hide the error of leaving one out. */
  private static List<Column> averageRepeats(DataTable table) {
    List<Column> inputs = table.columns().subList(0, table.columns().size() - 1);
    Column response = table.columns().get(inputs.size());
    Map<List<Double>, List<Integer>> byPoint = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      int at = row;
      List<Double> point = inputs.stream().map(column -> column.get(at)).toList();
      byPoint.computeIfAbsent(point, first -> new ArrayList<>()).add(row);
    }
    int[] firsts = byPoint.values().stream().mapToInt(rows -> rows.get(0)).toArray();
    double[] means =
        byPoint.values().stream()
            .mapToDouble(rows -> rows.stream().mapToDouble(response::get).sum() / rows.size())
            .toArray();
    return DataTable.of(inputs)
        .select(firsts)
        .with(Column.of(response.name(), response.unit(), means))
        .columns();
  }

  private void requireFit() {
    if (size() < SparseChaos.MIN_ROWS || size() > MOST_ROWS) {
      throw new StepException(
          ("The table has " + size() + " distinct, complete rows. A fit takes from ")
              + (SparseChaos.MIN_ROWS + " to " + MOST_ROWS + "."));
    }
    for (Column column : DataTable.of(arguments).with(response).columns()) {
      if (levels(column) < 2) {
        throw new StepException(
            column.name()
                + " is the same in every row, so the table says nothing of it. Leave it out, or use a"
                + " design in which it varies.");
      }
    }
  }
}
