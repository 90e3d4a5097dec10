package org.leeway.presentation;

import java.util.List;

/** An axis of a chart. The values along it are in the unit that it names. Immutable. */
public final class Axis {
  /** How values are spaced along an axis. More may be added. */
  public enum Scale {
    /** Evenly. */
    LINEAR,
    /** Evenly, with ticks at whole numbers only. */
    WHOLE,
    /** By decades. A value that is not above zero leaves a gap. */
    LOGARITHMIC,
    /** One place for each name; the places are numbered from 0. */
    CATEGORIES
  }

  private final Scale scale;
  private final String title;
  private final List<String> categories;
  private final double lower;
  private final double upper;

  private Axis(Scale scale, String title, List<String> categories, double lower, double upper) {
    this.scale = scale;
    this.title = title;
    this.categories = categories;
    this.lower = lower;
    this.upper = upper;
  }

  private static Axis of(Scale scale, String title, List<String> categories) {
    return new Axis(scale, title, List.copyOf(categories), Double.NaN, Double.NaN);
  }

  /** An even axis. The unit may be empty. */
  public static Axis linear(String label, String unit) {
    return of(Scale.LINEAR, Table.heading(label, unit), List.of());
  }

  /** An axis that counts, such as iterations. */
  public static Axis whole(String label) {
    return of(Scale.WHOLE, label, List.of());
  }

  /** An axis of decades, as probabilities need. The unit may be empty. */
  public static Axis logarithmic(String label, String unit) {
    return of(Scale.LOGARITHMIC, Table.heading(label, unit), List.of());
  }

  /** An x axis of names for {@link Series#bars}. It is drawn downwards, so that names fit. */
  public static Axis categories(String label, List<String> names) {
    return of(Scale.CATEGORIES, label, names);
  }

  /** The same axis with fixed ends. An end that is NaN follows the data. */
  public Axis between(double from, double to) {
    if (from >= to || Double.isInfinite(from) || Double.isInfinite(to)) {
      throw new IllegalArgumentException("An axis cannot run from " + from + " to " + to);
    }
    if (scale == Scale.LOGARITHMIC && (from <= 0 || to <= 0)) {
      throw new IllegalArgumentException("A logarithmic axis must lie above zero");
    }
    return new Axis(scale, title, categories, from, to);
  }

  /** How values are spaced. */
  public Scale scale() {
    return scale;
  }

  /** The label, with the unit. */
  public String title() {
    return title;
  }

  /** The names along an axis of categories. */
  public List<String> categories() {
    return categories;
  }

  /** The fixed lower end, or NaN. */
  public double lower() {
    return lower;
  }

  /** The fixed upper end, or NaN. */
  public double upper() {
    return upper;
  }

  /** Whether a value has a place on this kind of axis. One that has none leaves a gap. */
  public boolean canShow(double value) {
    return Double.isFinite(value) && (scale != Scale.LOGARITHMIC || value > 0);
  }
}
