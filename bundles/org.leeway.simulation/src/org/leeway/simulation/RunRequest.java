package org.leeway.simulation;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One run that is wanted of a {@link LoadSource}. Immutable. */
public final class RunRequest {
  private final SortedMap<String, Double> values;
  private final long seed;

  private RunRequest(Map<String, Double> values, long seed) {
    this.values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    this.seed = seed;
  }

  /**
   * Describes a run.
   *
   * @param values in SI units, by the {@link Condition#column() columns} of the source's
   *     conditions; one for {@link RunReducer#DURATION} replaces the source's duration
   */
  public static RunRequest of(Map<String, Double> values, long seed) {
    return new RunRequest(values, seed);
  }

  /** The SI values by column, in the order of their names. */
  public Map<String, Double> values() {
    return values;
  }

  /** The seed of all that is random. */
  public long seed() {
    return seed;
  }

  /** Tells it from every other request: each value is given in full. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    values.forEach(
        (name, value) ->
            text.append(name + " " + String.valueOf(value).replaceFirst("\\.0$", "") + ", "));
    return text + "seed " + seed;
  }
}
