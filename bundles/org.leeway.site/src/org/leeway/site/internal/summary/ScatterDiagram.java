package org.leeway.site.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.site.SiteNames;

/** Counts states into cells, and lumps them into a few that do the same fatigue damage. */
public final class ScatterDiagram {
  /** The key of a cell's share of the time. */
  public static final String WEIGHT = "weight";

  private final List<String> names;
  private final double[][] x;

  /** The diagram of equally likely states, {@code x[variable][state]}. */
  public ScatterDiagram(List<String> names, double[][] x) {
    this.names = List.copyOf(names);
    this.x = x.clone();
  }

  /**
   * The cells that hold any state, each with the means of its states and its {@link #WEIGHT}.
   *
   * @param widths of the cells, which start at 0, for the variables that divide them
   */
  public List<Map<String, Double>> cells(Map<String, Double> widths) {
    return groups(widths).stream().map(this::means).toList();
  }

  /**
   * One state for each bin. Its period keeps the number of waves, and its height the sum of Hs^m
   * over them, which is their fatigue damage on an S-N curve of slope m if stress follows Hs.
   */
  public List<Map<String, Double>> lumped(Map<String, Double> widths, double slope) {
    int height = names.indexOf(SiteNames.WAVE_HEIGHT);
    int period =
        names.indexOf(
            names.contains(SiteNames.ZERO_CROSSING_PERIOD)
                ? SiteNames.ZERO_CROSSING_PERIOD
                : SiteNames.PEAK_PERIOD);
    IntToDoubleFunction rate = k -> period < 0 ? 1 : 1 / x[period][k];
    List<Map<String, Double>> lumped = new ArrayList<>();
    for (int[] rows : groups(widths)) {
      Map<String, Double> state = means(rows);
      double waves = mean(rows, rate);
      if (period >= 0) {
        state.put(names.get(period), 1 / waves);
      }
      if (height >= 0) {
        state.put(
            SiteNames.WAVE_HEIGHT,
            Math.pow(
                mean(rows, k -> Math.pow(x[height][k], slope) * rate.applyAsDouble(k)) / waves,
                1 / slope));
      }
      lumped.add(state);
    }
    return lumped;
  }

  /** The number of the cell of a value, from 0. A value on an edge belongs to the cell above. */
  public static long cell(double value, double width) {
    return (long) Math.floor(value / width + 1e-9);
  }

  private List<int[]> groups(Map<String, Double> widths) {
    int[] dividing =
        IntStream.range(0, names.size()).filter(i -> widths.containsKey(names.get(i))).toArray();
    double[] sizes =
        Arrays.stream(dividing)
            .mapToDouble(i -> widths.getOrDefault(names.get(i), Double.NaN))
            .toArray();
    Map<long[], IntStream.Builder> groups = new TreeMap<>(Arrays::compare);
    for (int k = 0; k < x[0].length; k++) {
      long[] key = new long[dividing.length];
      for (int i = 0; i < key.length; i++) {
        key[i] = cell(x[dividing[i]][k], sizes[i]);
      }
      groups.computeIfAbsent(key, unseen -> IntStream.builder()).add(k);
    }
    return groups.values().stream().map(rows -> rows.build().toArray()).toList();
  }

  private Map<String, Double> means(int[] rows) {
    Map<String, Double> state = new LinkedHashMap<>();
    IntStream.range(0, x.length).forEach(i -> state.put(names.get(i), mean(rows, k -> x[i][k])));
    state.put(WEIGHT, (double) rows.length / x[0].length);
    return state;
  }

  private static double mean(int[] rows, IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(value).average().orElseThrow();
  }
}
