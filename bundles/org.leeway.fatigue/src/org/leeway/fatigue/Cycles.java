package org.leeway.fatigue;

import java.util.SortedMap;
import java.util.TreeMap;

/** The cycles of a signal, the full ones first. A range is from peak to trough. Immutable. */
public final class Cycles {
  private final double[] ends;
  private final int full;
  private final double[] residue;

  Cycles(double[] ends, int full, double[] residue) {
    this.ends = ends;
    this.full = full;
    this.residue = residue;
  }

  /** The number of entries, each a full or a half cycle. */
  public int size() {
    return full + Math.max(0, residue.length - 1);
  }

  /** The range of an entry. */
  public double range(int index) {
    return Math.abs(end(index, 1) - end(index, 0));
  }

  /** The mean of an entry's peak and trough. */
  public double mean(int index) {
    return (end(index, 0) + end(index, 1)) / 2;
  }

  /** 1 for a full cycle, 0.5 for a half. */
  public double count(int index) {
    return index < full ? 1 : 0.5;
  }

  /** The sum of the counts. */
  public double total() {
    return full + 0.5 * (size() - full);
  }

  /** The count of each range that occurs, from the smallest up. */
  public SortedMap<Double, Double> countsByRange() {
    SortedMap<Double, Double> counts = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      counts.merge(range(i), count(i), Double::sum);
    }
    return counts;
  }

  /**
   * The damage-equivalent range, (sum of n S^m / N_eq)^(1/m); 0 if there are no cycles.
   *
   * @param slope m, positive
   * @param equivalentCycles N_eq, positive
   */
  public double equivalentRange(double slope, double equivalentCycles) {
    if (!(slope > 0 && equivalentCycles > 0)) {
      throw new IllegalArgumentException(
          "m and N_eq must be positive: " + slope + ", " + equivalentCycles);
    }
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      largest = Math.max(largest, range(i));
    }
    // Relative to the largest range, so that no power overflows.
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += count(i) * Math.pow(range(i) / largest, slope);
    }
    return largest * Math.pow(sum / equivalentCycles, 1 / slope);
  }

  /** Miner's sum, for a signal of stresses in Pa. */
  public double damage(SnCurve curve) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += count(i) / curve.endurance(range(i));
    }
    return sum;
  }

  private double end(int index, int which) {
    return index < full ? ends[2 * index + which] : residue[index - full + which];
  }
}
