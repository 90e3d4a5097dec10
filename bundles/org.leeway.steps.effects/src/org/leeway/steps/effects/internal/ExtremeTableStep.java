package org.leeway.steps.effects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Ranks bins and load cases by the mean of their seeds' extremes. */
@Component
public final class ExtremeTableStep implements StepType {
  private static final String ID = "org.leeway.extreme-table";
  private static final SettingSpec<String> COLUMN =
      SettingSpec.text("column", "Column", "Each run's extreme, such as TwrBsMyt_max.");
  private static final SettingSpec<String> WORST =
      SettingSpec.choice(
              "worst",
              "Worst is",
              "The largest value, or the smallest, as for a clearance.",
              List.of("largest", "smallest"))
          .withDefault("");
  private static final SettingSpec<String> CASE =
      SettingSpec.text("case", "Load case", "The column that numbers the load cases.").optional();
  private static final SettingSpec<String> FACTOR =
      SettingSpec.text("factor", "Load factor", "A column that multiplies each bin's mean.")
          .optional();
  private static final SettingSpec<String> DIRECTION =
      SettingSpec.text("direction", "Direction", "A column of angles, for a misalignment rose.")
          .optional();
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each bin, the worst first.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Extreme table")
          .category(Reductions.CATEGORY)
          .help(
              "Ranks bins by the mean of their seeds' extremes, finds the driving bin of each load"
                  + " case and direction, and lists the loads that act in the driving bin.")
          .inputs(Bin.RUNS)
          .settings(COLUMN, WORST, Bin.BY, CASE, FACTOR, DIRECTION)
          .outputs(TABLE)
          .build();

  /** What is ranked: a column, times a factor, with a sign that makes the worst the largest. */
  private record Measure(String name, Optional<String> factor, double sign) {
    double design(Bin bin) {
      return bin.mean(name) * factor.map(own -> bin.shared(own, Place.of(FACTOR))).orElse(1.0);
    }

    double worst(Bin bin) {
      double[] values = bin.sound(name).values(name);
      return sign * Arrays.stream(values).map(value -> sign * value).max().orElse(Double.NaN);
    }
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    DataTable runs = context.input(Bin.RUNS);
    Column ranked = runs.column(context.get(COLUMN).strip(), Place.of(COLUMN));
    String name = ranked.name();
    Measure measure =
        new Measure(
            name,
            context.find(FACTOR).map(String::strip),
            context.get(WORST).equals("largest") ? 1 : -1);
    List<String> by = conditions(context, runs);
    List<Bin> bins = new ArrayList<>(Bin.of(runs, by));
    bins.forEach(Bin::requireOneDuration);
    // NaN sorts last.
    bins.sort(Comparator.comparingDouble(bin -> -measure.sign * measure.design(bin)));
    if (bins.isEmpty() || Double.isNaN(bins.get(0).mean(name))) {
      throw new StepException("No run has a value of " + name + ".", Place.of(COLUMN));
    }
    List<Column> columns = Bin.conditions(runs, by, bins);
    columns.add(Bin.column("seeds", Unit.ONE, bins, bin -> bin.sound(name).runs().rows()));
    columns.add(Bin.column("mean", ranked.unit(), bins, bin -> bin.mean(name)));
    columns.add(Bin.column("error", ranked.unit(), bins, bin -> bin.error(name)));
    columns.add(Bin.column("worst", ranked.unit(), bins, measure::worst));
    columns.add(Bin.column("design", ranked.unit(), bins, measure::design));
    DataTable table = Bin.table(columns);
    Bin driving = bins.get(0);
    Bin last = bins.get(bins.size() - 1);
    StepResult.Builder result = StepResult.builder(ID);
    boolean complete = !Double.isNaN(last.mean(name));
    if (!complete) {
      result.status(
          Status.INCOMPLETE,
          "No run gives " + name + " for " + last.label(by) + ", which may drive.");
    }
    double design = complete ? measure.design(driving) : Double.NaN;
    return result
        .headline(
            complete ? NumberText.of(design, ranked.unit()) + " for " + driving.label(by) : "")
        .data(table.toData())
        .data(
            Data.builder()
                .put("column", name)
                .put("unit", ranked.unit().symbol())
                .put("design", design)
                .putTexts("bins", bins.stream().map(bin -> bin.label(by)).toList())
                .put("case", context.find(CASE).orElse("").strip())
                .put("direction", context.find(DIRECTION).orElse("").strip())
                .put("acting", acting(driving.sound(name), name).toData())
                .build())
        .figures(new Figure("design", "Design value of " + name, ranked.unit().symbol(), false))
        .output(TABLE, table)
        .build();
  }

  private static List<String> conditions(StepContext context, DataTable runs) {
    Set<String> by = new LinkedHashSet<>();
    context.find(CASE).ifPresent(name -> by.add(runs.column(name.strip(), Place.of(CASE)).name()));
    by.addAll(context.items(Bin.BY));
    if (context.find(DIRECTION).isPresent()) {
      Column direction = runs.column(context.get(DIRECTION).strip(), Place.of(DIRECTION));
      if (!direction.unit().dimension().equals(Dimension.ANGLE)) {
        throw new StepException(
            "Give " + direction.name() + " a unit of angle, such as deg.", Place.of(DIRECTION));
      }
      by.add(direction.name());
    }
    return List.copyOf(by);
  }

  /** Run by run: loads from different instants must not be averaged. */
  private static DataTable acting(Bin bin, String name) {
    return DataTable.of(
        bin.runs().columns().stream()
            .filter(
                column ->
                    List.of("run", "seed", name).contains(column.name())
                        || column.name().endsWith("_at_" + name))
            .toList());
  }
}
