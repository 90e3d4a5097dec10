package org.leeway.steps.cases.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.RunReducer;
import org.leeway.step.NumberText;
import org.leeway.steps.cases.internal.Bins.Bin;
import org.leeway.units.Unit;

/** Collects the runs of load cases into one table. */
final class CaseTable {
  private static final List<Condition> CONDITIONS =
      List.of(
          Condition.WIND_SPEED,
          Condition.TURBULENCE_INTENSITY,
          Condition.SHEAR_EXPONENT,
          Condition.YAW_ERROR,
          Condition.WAVE_HEIGHT,
          Condition.PEAK_PERIOD,
          Condition.WAVE_DIRECTION,
          Condition.CURRENT_SPEED,
          Condition.CURRENT_DIRECTION,
          Condition.PARKED,
          Condition.GRID_LOSS,
          Condition.GRID_LOSS_TIME,
          Condition.GUST_TIME,
          Condition.GUST_SPEED,
          Condition.GUST_DURATION,
          Condition.GUST_RISE,
          Condition.GUST_RISE_TIME);

  /** Below this, every simulator keeps different seeds apart. */
  private static final long SEEDS = 500_000_000;

  /** What all runs of a case share. */
  record Case(
      String name,
      double number,
      boolean fatigue,
      double loadFactor,
      int seeds,
      double duration,
      double startUp) {}

  private record Run(Case of, int binNumber, Bin bin, long seed) {}

  private final List<Run> runs = new ArrayList<>();
  private final Set<Long> used = new HashSet<>();
  private final long firstSeed;
  private int bins;

  CaseTable(long seed) {
    firstSeed = seed;
  }

  /** A run's seed follows from its case and bin, so adding others repeats no simulation. */
  void add(Case of, Bin bin) {
    bins++;
    List<String> values =
        bin.conditions().values().stream().map(value -> NumberText.of(value)).toList();
    for (int index = 0; index < of.seeds; index++) {
      byte[] identity =
          List.of(firstSeed, of.name, values, index).toString().getBytes(StandardCharsets.UTF_8);
      long seed = Math.floorMod(UUID.nameUUIDFromBytes(identity).getLeastSignificantBits(), SEEDS);
      while (!used.add(seed)) {
        seed++;
      }
      runs.add(new Run(of, bins, bin, seed));
    }
  }

  int runs() {
    return runs.size();
  }

  int bins() {
    return bins;
  }

  DataTable table() {
    List<Column> columns = new ArrayList<>();
    columns.add(column("case", Unit.ONE, run -> run.of.number));
    columns.add(column("bin", Unit.ONE, Run::binNumber));
    for (Condition condition : CONDITIONS) {
      if (runs.stream().anyMatch(run -> run.bin.conditions().containsKey(condition))) {
        // In the runs of other cases, 0 means none. A gust's length must still be above that.
        double unused = condition.range().contains(0) ? 0 : 1;
        columns.add(
            column(
                condition.column(),
                condition.unit(),
                run -> run.bin.conditions().getOrDefault(condition, unused)));
      }
    }
    Unit seconds = Unit.parse("s");
    columns.add(column("seed", Unit.ONE, Run::seed));
    columns.add(column(RunReducer.DURATION, seconds, run -> run.of.duration));
    columns.add(column("start_up", seconds, run -> run.of.startUp));
    columns.add(column("probability", Unit.ONE, run -> run.bin.probability()));
    columns.add(column("weight", Unit.ONE, run -> run.of.fatigue ? run.bin.probability() : 0));
    columns.add(column("load_factor", Unit.ONE, run -> run.of.loadFactor));
    return DataTable.of(columns);
  }

  private Column column(String name, Unit unit, ToDoubleFunction<Run> value) {
    return Column.of(name, unit, runs.stream().mapToDouble(value).toArray());
  }
}
