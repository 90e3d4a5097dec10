package org.leeway.step;

import java.util.ArrayList;
import java.util.List;

/** The values that a numeric setting may take. NaN is in no range. */
public record Range(double min, boolean includesMin, double max, boolean includesMax) {
  /** Every finite number. */
  public static final Range ALL = above(Double.NEGATIVE_INFINITY);

  /** The finite numbers greater than the bound. */
  public static Range above(double min) {
    return open(min, Double.POSITIVE_INFINITY);
  }

  /** The finite numbers from the bound on. */
  public static Range atLeast(double min) {
    return new Range(min, true, Double.POSITIVE_INFINITY, false);
  }

  /** The numbers between the bounds, without them. */
  public static Range open(double min, double max) {
    return new Range(min, false, max, false);
  }

  /** The numbers between the bounds, with them. */
  public static Range closed(double min, double max) {
    return new Range(min, true, max, true);
  }

  /** Whether the value is allowed. */
  public boolean contains(double value) {
    return (includesMin ? value >= min : value > min) && (includesMax ? value <= max : value < max);
  }

  /** The range in words, such as "above 0 and at most 1". */
  @Override
  public String toString() {
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(min)) {
      limits.add((includesMin ? "at least " : "above ") + NumberText.of(min));
    }
    if (Double.isFinite(max)) {
      limits.add((includesMax ? "at most " : "below ") + NumberText.of(max));
    }
    return limits.isEmpty() ? "finite" : String.join(" and ", limits);
  }
}
