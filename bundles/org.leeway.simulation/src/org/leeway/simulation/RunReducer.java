package org.leeway.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.leeway.ports.Column;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.TimeWindow;
import org.leeway.step.NumberText;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.TaskResult;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/**
 * Applies reductions to the runs that are sound, and makes a table of the outcomes. Whatever the
 * source of the runs, they are judged alike. Immutable.
 */
public final class RunReducer {
  /** The column that holds the seconds over which each run was reduced. */
  public static final String DURATION = "duration";

  /** A series may end one step early or late; the half allows for rounding. */
  private static final double SLACK_IN_STEPS = 1.5;

  private final List<Reduction> reductions;
  private final String time;

  private RunReducer(List<Reduction> reductions, String time) {
    this.reductions = List.copyOf(reductions);
    this.time = time;
  }

  /** Applies these reductions to runs whose times are in {@link Simulator#TIME}. */
  public static RunReducer of(List<Reduction> reductions) {
    return new RunReducer(reductions, Simulator.TIME);
  }

  /** The same, for runs whose times are in another channel. */
  public RunReducer withTime(String channel) {
    return new RunReducer(reductions, channel);
  }

  /** The channels to read or simulate, the time first. */
  public List<String> channels() {
    return Stream.concat(
            Stream.of(time), reductions.stream().flatMap(each -> each.channels().stream()))
        .distinct()
        .toList();
  }

  /**
   * Reduces one run to what a task can store and {@link #columns} reads. Its key {@code warnings}
   * holds the run's.
   *
   * @param startUp the time in seconds, on the run's clock, before which rows are dropped
   * @param duration the seconds that must be left
   * @throws StepException with the reason, if the run is not sound
   */
  public Data reduce(ChannelTable run, double startUp, double duration) {
    TimeWindow window;
    try {
      window = TimeWindow.from(needed(run), time, startUp);
    } catch (SeriesException unsound) {
      throw new StepException(unsound.getMessage());
    }
    requireDuration(window, duration);
    List<Data> values = new ArrayList<>();
    values.add(stored(ReducedValue.of(DURATION, Unit.si(Dimension.TIME), window.duration())));
    for (Reduction reduction : reductions) {
      reduction.reduce(window.table()).forEach(value -> values.add(stored(value)));
    }
    return Data.builder().putObjects("values", values).putTexts("warnings", run.warnings()).build();
  }

  /**
   * A column for each value, with a row for each outcome. The rows of failed runs are empty, and if
   * all failed there is no column.
   *
   * @throws StepException if two values share a name, or the runs disagree on one's dimension
   */
  public static List<Column> columns(List<TaskResult> outcomes) {
    Map<String, Unit> units = new LinkedHashMap<>();
    Map<String, double[]> cells = new HashMap<>();
    for (int row = 0; row < outcomes.size(); row++) {
      for (Data value : outcomes.get(row).data().orElse(Data.EMPTY).objects("values")) {
        String name = value.text("name");
        Unit unit = Unit.parse(value.text("unit"));
        Unit first = units.computeIfAbsent(name, unused -> unit);
        if (!first.dimension().equals(unit.dimension())) {
          throw new StepException(
              (name + " is in \"" + unit + "\" in run " + (row + 1) + ", but in \"" + first)
                  + "\" before. Give the channel the same kind of unit in every run.");
        }
        double[] column = cells.computeIfAbsent(name, unused -> missing(outcomes.size()));
        if (!Double.isNaN(column[row])) {
          throw new StepException("Two reductions give \"" + name + "\". Rename one.");
        }
        column[row] = value.number("si");
      }
    }
    List<Column> columns = new ArrayList<>();
    units.forEach(
        (name, unit) ->
            columns.add(Column.of(name, unit, Objects.requireNonNull(cells.get(name)))));
    return columns;
  }

  private static double[] missing(int rows) {
    double[] values = new double[rows];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private ChannelTable needed(ChannelTable run) {
    List<Channel> kept = new ArrayList<>();
    for (String name : channels()) {
      kept.add(
          run.find(name)
              .orElseThrow(() -> new StepException("It has no channel \"" + name + "\".")));
    }
    return ChannelTable.of(kept);
  }

  private static void requireDuration(TimeWindow window, double wanted) {
    double slack = SLACK_IN_STEPS * window.duration() / (window.table().rows() - 1);
    String held = "It holds " + NumberText.of(window.duration()) + " s after the start-up";
    if (window.duration() < wanted - slack) {
      throw new StepException(held + ", short of " + NumberText.of(wanted) + " s.");
    }
    if (window.duration() > wanted + slack) {
      throw new StepException(
          (held + ", so its maxima are not those of " + NumberText.of(wanted))
              + " s. Set the start-up and the duration.");
    }
  }

  private static Data stored(ReducedValue value) {
    if (!Double.isFinite(value.si())) {
      throw new StepException(value.name() + " is not finite: the run has diverged.");
    }
    return Data.builder()
        .put("name", value.name())
        .put("unit", value.unit().symbol())
        .put("si", value.si())
        .build();
  }
}
