package org.leeway.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leeway.step.NumberText;

/** One run that is wanted of a {@link LoadSource}. Immutable. */
public final class RunRequest {
  /** The name of the value that replaces the source's start-up, in seconds. */
  public static final String START_UP = "start_up";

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
   *     conditions; one for {@link RunReducer#DURATION} or {@link #START_UP} replaces the source's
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

  /**
   * For people: its values of these conditions but for zeros, rounded and in their units, and its
   * seed.
   */
  public String describe(List<Condition> conditions) {
    StringBuilder text = new StringBuilder();
    for (Condition condition : conditions) {
      Double value = values.get(condition.column());
      if (value != null && value != 0) {
        text.append(condition.column() + " " + NumberText.of(value, condition.unit()) + ", ");
      }
    }
    return text + "seed " + seed;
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
