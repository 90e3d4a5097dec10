package org.leeway.step;

import java.util.Objects;
import org.leeway.step.data.Data;

/**
 * Names one of a result's main numbers, which sweeps tabulate and comparisons set side by side.
 *
 * @param key its key in the result's data
 * @param label its name for people
 * @param unit the unit to show the SI number in; empty if it has none
 * @param probability whether it belongs on a logarithmic axis
 */
public record Figure(String key, String label, String unit, boolean probability) {
  /** Refuses a missing text here, where it fails the step that gave it. */
  public Figure {
    Objects.requireNonNull(key, "no key");
    Objects.requireNonNull(label, "no label");
    Objects.requireNonNull(unit, "no unit");
  }

  /** A number with no unit. */
  public static Figure of(String key, String label) {
    return new Figure(key, label, "", false);
  }

  /** A probability. */
  public static Figure ofProbability(String key, String label) {
    return new Figure(key, label, "", true);
  }

  /** Reads what {@link #toData()} wrote. */
  public static Figure fromData(Data data) {
    return new Figure(
        data.text("key"), data.text("label"), data.text("unit"), data.flag("probability"));
  }

  /** The four components under their own names. */
  public Data toData() {
    return Data.builder()
        .put("key", key)
        .put("label", label)
        .put("unit", unit)
        .put("probability", probability)
        .build();
  }
}
