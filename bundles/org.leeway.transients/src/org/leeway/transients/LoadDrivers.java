package org.leeway.transients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which variables drive the highest loads of a Monte Carlo sample (section 5.3.5). */
public final class LoadDrivers {
  /** The Pareto front and this many fronts behind it count as near it. */
  private static final int FURTHER_FRONTS = 2;

  private LoadDrivers() {}

  /**
   * The mean direction in standard normal space of the samples on and near the Pareto front of high
   * load and small distance, of those whose load is above the median.
   *
   * @param u the block {@code [variable][sample]}
   * @param loads NaN for a sample without one
   * @return a unit vector; NaN if there is no such sample
   */
  public static double[] direction(double[][] u, double[] loads) {
    double[] distances =
        IntStream.range(0, loads.length)
            .mapToDouble(k -> Math.sqrt(Arrays.stream(u).mapToDouble(row -> row[k] * row[k]).sum()))
            .toArray();
    double[] sorted = Arrays.stream(loads).filter(Double::isFinite).sorted().toArray();
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, loads.length)
                .filter(k -> Double.isFinite(loads[k]) && loads[k] > sorted[sorted.length / 2])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distances[k]))
                .toList());
    double[] sum = new double[u.length];
    for (int front = 0; front <= FURTHER_FRONTS; front++) {
      double highest = Double.NEGATIVE_INFINITY;
      Set<Integer> taken = new HashSet<>();
      for (int k : left) {
        if (loads[k] > highest) {
          highest = loads[k];
          taken.add(k);
          Arrays.setAll(sum, i -> sum[i] + u[i][k] / distances[k]);
        }
      }
      left.removeAll(taken);
    }
    double length = Math.sqrt(Arrays.stream(sum).map(each -> each * each).sum());
    return Arrays.stream(sum).map(each -> each / length).toArray();
  }
}
