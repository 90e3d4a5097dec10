package org.leeway.steps.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Adds columns to a table, from formulas of its other columns. */
@Component
public final class EvaluateStep implements StepType {
  private static final Input<DataTable> GIVEN =
      Input.of("table", Ports.TABLE, "A design, or any other table.");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "The same table with the new columns.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.evaluate", "Evaluate")
          .category("Experiments")
          .help(
              "Computes formulas in every row of a table, in SI units, and adds them as columns."
                  + " Where a formula has no value, the cell is left empty and the result is"
                  + " incomplete.")
          .inputs(GIVEN, Ports.FUNCTIONS_INPUT)
          .settings(NewColumn.SETTING)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    NewColumn.read(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    DataTable table = context.input(GIVEN);
    StepResult.Builder result = StepResult.builder("org.leeway.table");
    List<String> added = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    for (NewColumn wanted : NewColumn.read(context)) {
      Column column = wanted.compute(table, context);
      List<Column> used =
          table.columns().stream()
              .filter(each -> wanted.formula().names().contains(each.name()))
              .toList();
      describeGaps(column, used).ifPresent(gaps::add);
      table = table.with(column);
      added.add(column.name());
    }
    if (!gaps.isEmpty()) {
      result.status(
          Status.INCOMPLETE,
          String.join(" ", gaps)
              + " Look for a division by 0, or a root or logarithm of a negative value.");
    }
    return result
        .headline(String.join(", ", added) + " in " + table.rows() + " rows")
        .data(
            Data.builder()
                .put("rows", table.rows())
                .putTexts("responses", added)
                .putAll(table.toData())
                .build())
        .output(TABLE, table)
        .build();
  }

  /** A gap that the formula only passes on is no fault of this step. */
  private static Optional<String> describeGaps(Column column, List<Column> used) {
    int[] rows =
        IntStream.range(0, column.size())
            .filter(row -> Double.isNaN(column.get(row)))
            .filter(row -> used.stream().noneMatch(each -> Double.isNaN(each.get(row))))
            .toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    String point =
        used.stream()
            .map(each -> ", " + each.name() + " = " + NumberText.of(each.get(rows[0]), each.unit()))
            .collect(Collectors.joining());
    return Optional.of(
        (column.name() + " is no finite number in " + rows.length + " of " + column.size())
            + (" rows, first in row " + (rows[0] + 1) + point + "."));
  }
}
