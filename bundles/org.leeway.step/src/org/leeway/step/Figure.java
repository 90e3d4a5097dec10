package org.leeway.step;

/**
 * Names one of a result's main numbers, which sweeps tabulate and comparisons set side by side.
 *
 * @param key its key in the result's data
 * @param label its name for people
 * @param unit the unit that the number is in; empty if it has none
 * @param probability whether it belongs on a logarithmic axis
 */
public record Figure(String key, String label, String unit, boolean probability) {
  /** A number with no unit. */
  public static Figure of(String key, String label) {
    return new Figure(key, label, "", false);
  }

  /** A probability. */
  public static Figure ofProbability(String key, String label) {
    return new Figure(key, label, "", true);
  }
}
