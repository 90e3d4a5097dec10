package org.leeway.steps.effects.internal;

import java.util.List;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The mean over the seeds of each bin. */
@Component
public final class SeedMeansStep implements StepType {
  private static final SettingSpec<String> COLUMNS =
      SettingSpec.text("columns", "Columns", "Those to average, with commas between.");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each bin.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.seed-means", "Mean over seeds")
          .category(Reductions.CATEGORY)
          .help(
              "Averages maxima or other values over the sound runs of each bin, with the standard"
                  + " error of each mean. A surrogate can be fitted to its table.")
          .inputs(Bin.RUNS)
          .settings(COLUMNS, Bin.BY)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    DataTable runs = context.input(Bin.RUNS);
    List<String> names = Reductions.required(context, COLUMNS);
    List<String> by = context.items(Bin.BY);
    List<Bin> bins = Bin.of(runs, by);
    bins.forEach(Bin::requireOneDuration);
    List<Column> columns = Bin.conditions(runs, by, bins);
    StepResult.Builder result = StepResult.builder("org.leeway.table");
    for (String name : names) {
      Unit unit = runs.column(name, Place.of(COLUMNS)).unit();
      columns.add(Bin.column(name + "_error", unit, bins, bin -> bin.error(name)));
      columns.add(
          Bin.column(name + "_seeds", Unit.ONE, bins, bin -> bin.sound(name).runs().rows()));
      // Last, since a surrogate takes the last column for its response.
      columns.add(Bin.column(name, unit, bins, bin -> bin.mean(name)));
      bins.stream()
          .filter(bin -> Double.isNaN(bin.mean(name)))
          .findFirst()
          .ifPresent(
              bin ->
                  result.status(
                      Status.INCOMPLETE, "No run gives " + name + " for " + bin.label(by) + "."));
    }
    DataTable table = Bin.table(columns);
    return result
        .headline(runs.rows() + " runs in " + bins.size() + (bins.size() == 1 ? " bin" : " bins"))
        .data(table.toData())
        .data(
            Data.builder()
                .put("rows", table.rows())
                .putTexts("responses", names)
                .putTexts("against", by)
                .build())
        .output(TABLE, table)
        .build();
  }
}
