package org.leeway.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** The rows of a series from some time on. Its times rise and its values are finite. Immutable. */
public final class TimeWindow {
  /** The name of the window's channel of times, which is in seconds. */
  public static final String TIME = "Time";

  /** The share of a step by which a stored time may miss the start and still count. */
  private static final double ROUNDING = 1e-3;

  private final ChannelTable table;
  private final double duration;

  private TimeWindow(ChannelTable table, double duration) {
    this.table = table;
    this.duration = duration;
  }

  /**
   * Drops the rows before a time.
   *
   * @param time the name of the channel of times; without a unit they are seconds
   * @param start in seconds, on the series' own clock
   * @throws SeriesException if the times do not rise, fewer than two rows are left, or a value in
   *     them is not finite
   */
  public static TimeWindow from(ChannelTable series, String time, double start)
      throws SeriesException {
    double[] all =
        seconds(
            series
                .find(time)
                .orElseThrow(() -> new SeriesException("There is no channel \"" + time + "\".")));
    int first = 0;
    while (first < all.length - 1
        && !(all[first] >= start - ROUNDING * (all[first + 1] - all[first]))) {
      first++;
    }
    if (all.length - first < 2) {
      throw new SeriesException(
          all.length < 2
              ? "It has fewer than two rows."
              : "It ends at "
                  + text(all[first])
                  + ", so nothing is left after "
                  + text(start)
                  + ".");
    }
    List<Channel> kept = new ArrayList<>();
    kept.add(new Channel(TIME, "s", Arrays.copyOfRange(all, first, all.length)));
    for (Channel channel : series.channels()) {
      if (!channel.name().equals(TIME)) {
        kept.add(tail(channel, first, all));
      }
    }
    return new TimeWindow(
        ChannelTable.of(kept).withWarnings(series.warnings()), all[all.length - 1] - all[first]);
  }

  /** {@link #TIME} and the other channels, in their own units. */
  public ChannelTable table() {
    return table;
  }

  /** The seconds from the first row to the last. */
  public double duration() {
    return duration;
  }

  private static Channel tail(Channel channel, int first, double[] times) throws SeriesException {
    double[] values = new double[times.length - first];
    for (int row = first; row < times.length; row++) {
      values[row - first] = channel.value(row);
      if (!Double.isFinite(channel.value(row))) {
        throw new SeriesException(channel.name() + " is not finite at " + text(times[row]) + ".");
      }
    }
    return new Channel(channel.name(), channel.unit(), values);
  }

  private static double[] seconds(Channel time) throws SeriesException {
    Unit unit;
    try {
      unit = Unit.parse(time.unit());
    } catch (UnitException unknown) {
      throw new SeriesException(time.name() + " has an unknown unit. " + unknown.getMessage());
    }
    if (!unit.dimension().equals(Dimension.TIME) && !unit.dimension().isNone()) {
      throw new SeriesException(time.name() + " is in " + time.unit() + ", which is no time.");
    }
    double[] times = new double[time.size()];
    for (int row = 0; row < times.length; row++) {
      times[row] = unit.toSi(time.value(row));
      if (!Double.isFinite(times[row]) || row > 0 && times[row] <= times[row - 1]) {
        throw new SeriesException("Its times do not rise at row " + (row + 1) + ".");
      }
    }
    return times;
  }

  private static String text(double seconds) {
    return String.valueOf((float) seconds).replaceFirst("\\.0$", "") + " s";
  }
}
