package org.leeway.steps.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunRequest;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/**
 * The runs that a table of cases stands for.
 *
 * @param table a row for each request: its case's columns and its seed
 */
record CampaignPlan(DataTable table, List<RunRequest> requests) {
  static final SettingSpec<Long> SEEDS =
      SettingSpec.integer("seeds", "Seeds per row", "Unused if the table has a column \"seed\".")
          .within(Range.closed(1, 100_000))
          .withDefault("1");
  static final SettingSpec<Long> SEED =
      SettingSpec.integer("seed", "First seed", "Each further run takes the next number.")
          .within(Range.closed(0, 1e15))
          .withDefault("1");
  static final SettingSpec<Boolean> SAME_SEEDS =
      SettingSpec.flag(
          "same-seeds",
          "Same seeds in every row",
          "Makes the response smooth over the rows, but their seed errors then do not average out.");
  static final SettingSpec<String> LABELS =
      SettingSpec.text(
              "labels", "Other columns", "Those that are only carried along, with commas between.")
          .optional();

  private static final int MOST_RUNS = 1_000_000;

  /** Columns that Leeway's own steps write, and that no simulator is expected to take. */
  private static final Set<String> BOOKKEEPING =
      Set.of(
          "run",
          Template.SEED,
          "case",
          "bin",
          "weight",
          "probability",
          "load_factor",
          "state",
          "sector",
          "condition",
          "state_duration");

  private static final Map<String, String> CONVERTED =
      Map.of(
          "turbulence",
          Condition.TURBULENCE_INTENSITY.column(),
          "zero_crossing_period",
          Condition.PEAK_PERIOD.column());

  static CampaignPlan of(DataTable cases, List<Condition> conditions, SettingValues step) {
    Optional<Column> given = cases.find(Template.SEED);
    int perRow = given.isPresent() ? 1 : step.get(SEEDS).intValue();
    long count = (long) cases.rows() * perRow;
    if (count == 0 || count > MOST_RUNS) {
      throw new StepException(
          "A campaign has from 1 to "
              + MOST_RUNS
              + " runs, but this has "
              + count
              + ". Change the table or the seeds.");
    }
    List<Column> passed = passed(cases, conditions, step.items(LABELS));
    int[] rows = IntStream.range(0, (int) count).map(run -> run / perRow).toArray();
    double[] seeds = new double[rows.length];
    List<RunRequest> requests = new ArrayList<>();
    for (int run = 0; run < rows.length; run++) {
      int row = rows[run];
      long seed =
          given.isPresent()
              ? seed(given.get(), row)
              : step.get(SEED) + (step.get(SAME_SEEDS) ? run % perRow : run);
      Map<String, Double> values = new HashMap<>();
      passed.forEach(column -> values.put(column.name(), column.get(row)));
      requests.add(RunRequest.of(values, seed));
      seeds[run] = seed;
    }
    DataTable table = cases.select(rows);
    return new CampaignPlan(
        given.isPresent() ? table : table.with(Column.of(Template.SEED, Unit.ONE, seeds)),
        requests);
  }

  /** The columns for the source. It warns of those that it does not take, so few are held back. */
  private static List<Column> passed(
      DataTable cases, List<Condition> conditions, List<String> labels) {
    labels.forEach(name -> cases.column(name, Place.of(LABELS)));
    Unit seconds = Unit.si(Dimension.TIME);
    Map<String, Unit> taken =
        new HashMap<>(Map.of(RunReducer.DURATION, seconds, RunRequest.START_UP, seconds));
    conditions.forEach(condition -> taken.put(condition.column(), condition.unit()));
    List<Column> passed = new ArrayList<>();
    for (Column column : cases.columns()) {
      Unit unit = taken.get(column.name());
      boolean zero = Arrays.stream(column.values()).allMatch(value -> value == 0);
      if (unit != null && !zero && !unit.dimension().equals(column.unit().dimension())) {
        throw new StepException(
            ("The column " + column.name() + " " + hasUnit(column.unit()) + ", but the source's ")
                + (hasUnit(unit) + ". Give both the same kind of unit."));
      }
      // A site model gives these beside the condition that follows from them.
      boolean converted = cases.find(CONVERTED.getOrDefault(column.name(), "")).isPresent();
      if (!labels.contains(column.name())
          && (unit != null || !zero && !converted && !BOOKKEEPING.contains(column.name()))) {
        passed.add(column);
      }
    }
    return passed;
  }

  private static String hasUnit(Unit unit) {
    return unit.symbol().isEmpty() ? "has no unit" : "is in " + unit.symbol();
  }

  private static long seed(Column seeds, int row) {
    double value = seeds.get(row);
    if (value != Math.rint(value) || Math.abs(value) > 1e15) {
      throw new StepException(
          "The seed in row "
              + (row + 1)
              + " is "
              + NumberText.of(value)
              + ". Give a whole number.");
    }
    return (long) value;
  }
}
