package org.leeway.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.site.internal.Figures;

/** Turns the columns of a file into a {@link StateRecord}, and notes what it had to change. */
final class RecordCleaning {
  /** Beyond anything measured on Earth, in SI: a missing-value code, or a wrong unit. */
  private static final Map<String, Double> LIMITS =
      Map.of(
          SiteNames.WIND_SPEED,
          120.0,
          SiteNames.TURBULENCE,
          30.0,
          SiteNames.WAVE_HEIGHT,
          40.0,
          SiteNames.PEAK_PERIOD,
          60.0,
          SiteNames.ZERO_CROSSING_PERIOD,
          60.0,
          SiteNames.CURRENT_SPEED,
          15.0);

  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final List<Bearings> bearings;
  private final double[] direction;
  private final List<String> notes = new ArrayList<>();

  RecordCleaning(Map<String, double[]> given, List<Bearings> bearings) {
    this.bearings = bearings;
    direction = given.getOrDefault(SiteNames.WIND_DIRECTION, new double[0]);
    if (direction.length == 0
        && (!bearings.isEmpty() || given.containsKey(SiteNames.WAVE_BEARING))) {
      throw new SiteException(
          "Sectors and the waves' bearing need the direction of the wind. Add its column.");
    }
    given.forEach(
        (name, values) -> {
          if (name.equals(SiteNames.WAVE_BEARING)) {
            double[] turned = new double[values.length];
            Arrays.setAll(turned, k -> Conversions.misalignment(direction[k], values[k]));
            columns.putIfAbsent(SiteNames.WAVE_DIRECTION, unwrapped(turned));
          } else if (name.equals(SiteNames.WAVE_DIRECTION)) {
            columns.put(name, unwrapped(values));
          } else if (!name.equals(SiteNames.WIND_DIRECTION)) {
            columns.put(name, SiteNames.isMagnitude(name) ? positive(name, values) : values);
          }
        });
    if (columns.isEmpty()) {
      throw new SiteException(
          "There is no variable to fit. Choose a column other than the wind's direction.");
    }
  }

  StateRecord record(Optional<double[]> times, double stateDuration) {
    List<double[]> all = List.copyOf(columns.values());
    int given = all.get(0).length;
    int[] rows =
        IntStream.range(0, given)
            .filter(k -> all.stream().allMatch(column -> Double.isFinite(column[k])))
            .filter(k -> bearings.isEmpty() || Double.isFinite(direction[k]))
            .toArray();
    if (rows.length < StateRecord.FEWEST_STATES) {
      throw new SiteException(
          ("Only "
                  + rows.length
                  + " of "
                  + given
                  + " rows have all of "
                  + String.join(", ", columns.keySet()))
              + (", and a fit needs "
                  + StateRecord.FEWEST_STATES
                  + ". Choose other columns, or a longer record."));
    }
    double interval =
        times.isPresent() ? interval(pick(times.get(), rows), stateDuration) : stateDuration;
    return new StateRecord(
        List.copyOf(columns.keySet()),
        all.stream().map(column -> pick(column, rows)).toArray(double[][]::new),
        bearings.isEmpty()
            ? List.of(SiteModel.ALL_DIRECTIONS)
            : bearings.stream().map(Bearings::name).toList(),
        Arrays.stream(rows).map(this::sectorOf).toArray(),
        stateDuration,
        interval,
        notes);
  }

  private double[] positive(String name, double[] values) {
    double limit = LIMITS.getOrDefault(name, Double.POSITIVE_INFINITY);
    for (int k = 0; k < values.length; k++) {
      if (values[k] < 0 || values[k] > limit) {
        throw new SiteException(
            ("In row "
                    + (k + 1)
                    + " of the data, "
                    + name
                    + " is "
                    + Figures.text(values[k], SiteNames.unit(name)))
                + ", which cannot be. Check the column and its unit, or mark the value as missing.");
      }
    }
    long zeros = Arrays.stream(values).filter(value -> value == 0).count();
    if (zeros == 0) {
      return values;
    }
    // A calm is real and lies below the resolution; a wave period of 0 is a gap in the record.
    boolean calm = name.equals(SiteNames.WIND_SPEED) || name.equals(SiteNames.CURRENT_SPEED);
    double instead =
        calm
            ? Arrays.stream(values).filter(value -> value > 0).min().orElse(Double.NaN) / 2
            : Double.NaN;
    notes.add(
        name
            + " is 0 in "
            + zeros
            + (zeros == 1 ? " row" : " rows")
            + ", which is taken as "
            + (Double.isNaN(instead)
                ? "missing."
                : Figures.text(instead, SiteNames.unit(name)) + ", half of the next value."));
    return Arrays.stream(values).map(value -> value == 0 ? instead : value).toArray();
  }

  /** Angles within half a turn of their circular mean, so that the cut lies where they are few. */
  private static double[] unwrapped(double[] angles) {
    double[] known = Arrays.stream(angles).filter(Double::isFinite).toArray();
    double mean =
        Math.atan2(
            Arrays.stream(known).map(Math::sin).sum(), Arrays.stream(known).map(Math::cos).sum());
    return Arrays.stream(angles)
        .map(angle -> mean + Math.IEEEremainder(angle - mean, 2 * Math.PI))
        .toArray();
  }

  private int sectorOf(int row) {
    for (int s = 0; s < bearings.size(); s++) {
      if (bearings.get(s).contains(direction[row])) {
        return s;
      }
    }
    if (bearings.isEmpty()) {
      return 0;
    }
    throw new SiteException(
        "In row "
            + (row + 1)
            + " of the data the wind comes from "
            + Figures.text(Math.toDegrees(direction[row]), 4)
            + " deg, which is in no sector. Make the sectors cover the circle.");
  }

  /** The mean time from one complete row to the next, in which a gap counts as one step. */
  private double interval(double[] times, double stateDuration) {
    double[] sorted = Arrays.stream(times).filter(Double::isFinite).sorted().toArray();
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    if (gaps.length < times.length / 2) {
      return stateDuration;
    }
    double longest = Math.max(stateDuration, gaps[gaps.length / 2]);
    double usual = Arrays.stream(gaps).map(gap -> Math.min(gap, longest)).sum() / gaps.length;
    if (Math.abs(usual / stateDuration - 1) > 0.05) {
      notes.add(
          ("The complete rows are "
                  + Figures.text(usual / 3600, 3)
                  + " h apart, but a state is said to last ")
              + (Figures.text(stateDuration / 3600, 3)
                  + " h. Return periods count states of that duration, so check it."));
    }
    return usual;
  }

  private static double[] pick(double[] column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(k -> column[k]).toArray();
  }
}
