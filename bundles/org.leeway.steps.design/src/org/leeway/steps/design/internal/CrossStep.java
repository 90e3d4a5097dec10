package org.leeway.steps.design.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Pairs every row of one table with every row of another. */
@Component
public final class CrossStep implements StepType {
  private static final int MOST_ROWS = 1_000_000;

  private static final Input<DataTable> OUTER =
      Input.of("table", Ports.TABLE, "Sea states or load cases.");
  private static final Input<DataTable> INNER =
      Input.of("each", Ports.TABLE, "A design, to repeat for each of those rows.");
  private static final SettingSpec<String> RENAMED =
      SettingSpec.text(
              "nominal",
              "Nominal columns",
              "Columns of the first table that get nominal_ before their names, with commas between them, so that a later step can give their varied values.")
          .optional();
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each pair, with the columns of both.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.cross", "All combinations")
          .category("Experiments")
          .help("Repeats a table for every row of another, such as one design in each sea state.")
          .inputs(OUTER, INNER)
          .settings(RENAMED)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    DataTable outer = context.input(OUTER);
    DataTable inner = context.input(INNER);
    long count = (long) outer.rows() * inner.rows();
    if (count > MOST_ROWS) {
      throw new StepException(
          "That makes "
              + count
              + " rows, and a table may have "
              + MOST_ROWS
              + ". Shorten one of the two.");
    }
    int each = inner.rows();
    List<String> renamed = context.items(RENAMED);
    renamed.forEach(name -> outer.column(name, Place.of(RENAMED)));
    List<Column> columns = new ArrayList<>();
    for (Column column :
        outer.select(IntStream.range(0, (int) count).map(row -> row / each).toArray()).columns()) {
      columns.add(
          renamed.contains(column.name())
              ? Column.of("nominal_" + column.name(), column.unit(), column.values())
              : column);
    }
    columns.addAll(
        inner.select(IntStream.range(0, (int) count).map(row -> row % each).toArray()).columns());
    Set<String> names = new HashSet<>();
    for (Column column : columns) {
      if (!names.add(column.name())) {
        throw new StepException(
            "Both tables have a column '"
                + column.name()
                + "'. Name it here to keep the two apart.",
            Place.of(RENAMED));
      }
    }
    DataTable table = DataTable.of(columns);
    return StepResult.builder("org.leeway.table")
        .headline(outer.rows() + " × " + each + " rows")
        .data(Data.builder().put("rows", table.rows()).putAll(table.toData()).build())
        .output(TABLE, table)
        .build();
  }
}
