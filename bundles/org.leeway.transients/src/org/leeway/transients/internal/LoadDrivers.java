package org.leeway.transients.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Which variables drive the highest loads of a Monte Carlo sample (section 5.3.5).
 *
 * @param direction a unit vector in standard normal space; NaN if no sample shows one
 * @param errors half the width of each part's 95 % interval
 */
public record LoadDrivers(double[] direction, double[] errors) {
  /** The Pareto front and this many fronts behind it count as near it. */
  private static final int FURTHER_FRONTS = 2;

  /**
   * The mean direction of the samples on and near the Pareto front of high load and small distance,
   * of those whose load is above the median.
   *
   * @param u the block {@code [variable][sample]}
   * @param loads NaN for a sample without one
   */
  public static LoadDrivers of(double[][] u, double[] loads) {
    double[] distances =
        IntStream.range(0, loads.length)
            .mapToDouble(k -> Math.sqrt(Arrays.stream(u).mapToDouble(row -> row[k] * row[k]).sum()))
            .toArray();
    Set<Integer> near = nearFront(distances, loads);
    double count = near.size();
    double[] means = new double[u.length];
    double[] errors = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      double[] row = u[i];
      double mean = near.stream().mapToDouble(k -> row[k] / distances[k]).sum() / count;
      means[i] = mean;
      errors[i] =
          1.96
              * Math.sqrt(
                  near.stream().mapToDouble(k -> Math.pow(row[k] / distances[k] - mean, 2)).sum()
                      / (count - 1)
                      / count);
    }
    double length = Math.sqrt(Arrays.stream(means).map(each -> each * each).sum());
    return new LoadDrivers(
        Arrays.stream(means).map(each -> each / length).toArray(),
        Arrays.stream(errors).map(each -> each / length).toArray());
  }

  private static Set<Integer> nearFront(double[] distances, double[] loads) {
    double[] sorted = Arrays.stream(loads).filter(Double::isFinite).sorted().toArray();
    List<Integer> outwards =
        IntStream.range(0, loads.length)
            .filter(k -> Double.isFinite(loads[k]) && loads[k] > sorted[sorted.length / 2])
            .boxed()
            .sorted(Comparator.comparingDouble(k -> distances[k]))
            .toList();
    Set<Integer> near = new TreeSet<>();
    for (int front = 0; front <= FURTHER_FRONTS; front++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int k : outwards) {
        if (loads[k] > highest && near.add(k)) {
          highest = loads[k];
        }
      }
    }
    return near;
  }
}
