package org.leeway.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.step.Output;
import org.leeway.step.Status;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.TaskResult;
import org.leeway.units.Unit;

/** The result of a step that gives a table with a row for each run, whatever their source. */
public final class RunTable {
  private static final String RUN = "run";

  private RunTable() {}

  /**
   * Joins the runs' conditions and reduced values. The result is incomplete if a run has failed,
   * and has no table if all have.
   *
   * @param about what the key {@code runs} says of each, besides its status and reason
   * @param outcomes what {@link RunReducer#reduce} gave for each
   * @param names what messages call each run, counted from 0
   * @throws StepException if a condition has the name of a reduced value
   */
  public static StepResult.Builder result(
      DataTable conditions,
      List<Data> about,
      List<TaskResult> outcomes,
      IntFunction<String> names,
      Output<DataTable> port) {
    StepResult.Builder result = StepResult.builder("org.leeway.table");
    List<Data> records = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (int run = 0; run < outcomes.size(); run++) {
      TaskResult outcome = outcomes.get(run);
      boolean sound = outcome.data().isPresent();
      outcome.data().orElse(Data.EMPTY).texts("warnings").forEach(result::warning);
      if (!sound) {
        failures.add(names.apply(run) + ": " + outcome.reason());
      }
      records.add(
          Data.builder()
              .putAll(about.get(run))
              .put("status", (sound ? Status.OK : Status.FAILED).key())
              .put("reason", outcome.reason())
              .build());
    }
    int sound = outcomes.size() - failures.size();
    if (!failures.isEmpty()) {
      result.status(
          sound == 0 ? Status.FAILED : Status.INCOMPLETE,
          failures.size() + " of " + outcomes.size() + " runs failed. " + failures.get(0));
    }
    if (sound > 0) {
      List<Column> values = RunReducer.columns(outcomes);
      DataTable table = table(conditions, values, outcomes.size());
      List<String> responses =
          values.stream()
              .map(Column::name)
              .filter(
                  name -> !name.equals(RunReducer.DURATION) && !name.matches(".*(_at_.*|_[0-9]+)"))
              .toList();
      List<String> varying =
          conditions.columns().stream()
              .filter(column -> Arrays.stream(column.values()).distinct().count() > 1)
              .map(Column::name)
              .toList();
      result
          .data(table.toData())
          .data(
              Data.builder()
                  .put("rows", table.rows())
                  .putTexts("responses", responses)
                  .putTexts("against", varying)
                  .build())
          .output(port, table);
    }
    return result
        .headline(sound + " of " + outcomes.size() + " runs sound")
        .data(Data.builder().putObjects("runs", records).build());
  }

  private static DataTable table(DataTable conditions, List<Column> values, int runs) {
    List<Column> columns = new ArrayList<>();
    if (conditions.find(RUN).isEmpty()) {
      columns.add(
          Column.of(RUN, Unit.ONE, IntStream.rangeClosed(1, runs).asDoubleStream().toArray()));
    }
    conditions.columns().stream()
        .filter(column -> !column.name().equals(RunReducer.DURATION))
        .forEach(columns::add);
    columns.addAll(values);
    try {
      return DataTable.of(columns);
    } catch (IllegalArgumentException clash) {
      throw new StepException(clash.getMessage() + ". Rename the one among the conditions.");
    }
  }
}
