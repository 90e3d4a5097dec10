package org.leeway.presentation;

import java.util.stream.IntStream;

/** Named values in a chart. NaN stands where there is no answer, and leaves a gap. Immutable. */
public final class Series {
  /** How a series is drawn. More may be added. */
  public enum Style {
    /** A line. */
    LINE,
    /** A line with a marker at each point. */
    MARKED_LINE,
    /** Markers alone. */
    POINTS,
    /** A line with the area beneath it filled. */
    AREA,
    /** A bar for each category. */
    BARS,
    /** A bar for each bin. */
    HISTOGRAM
  }

  private static final double[] NONE = {};

  private final Style style;
  private final String name;
  private final double[] x;
  private final double[] y;
  private final String bandName;
  private final double[] lower;
  private final double[] upper;

  private Series(Style style, String name, double[] x, double[] y) {
    requireLength(x, style == Style.HISTOGRAM ? y.length + 1 : y.length);
    this.style = style;
    this.name = name;
    this.x = x.clone();
    this.y = y.clone();
    bandName = "";
    lower = NONE;
    upper = NONE;
  }

  private Series(Series plain, String bandName, double[] lower, double[] upper) {
    requireLength(lower, plain.size());
    requireLength(upper, plain.size());
    style = plain.style;
    name = plain.name;
    x = plain.x;
    y = plain.y;
    this.bandName = bandName;
    this.lower = lower.clone();
    this.upper = upper.clone();
  }

  private static void requireLength(double[] values, int length) {
    if (values.length != length) {
      throw new IllegalArgumentException(
          "A series has " + values.length + " values where it needs " + length);
    }
  }

  /** A line through the points, in their order. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(Style.LINE, name, x, y);
  }

  /** A line that shows where its points are, for values that were computed one by one. */
  public static Series markedLine(String name, double[] x, double[] y) {
    return new Series(Style.MARKED_LINE, name, x, y);
  }

  /** Points that are not joined. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(Style.POINTS, name, x, y);
  }

  /** A line that is filled down to zero, such as a density. */
  public static Series area(String name, double[] x, double[] y) {
    return new Series(Style.AREA, name, x, y);
  }

  /** One value for each name of an {@link Axis#categories axis of categories}. */
  public static Series bars(String name, double[] values) {
    double[] places = IntStream.range(0, values.length).asDoubleStream().toArray();
    return new Series(Style.BARS, name, places, values);
  }

  /** Bins side by side, with one more edge than there are heights. */
  public static Series histogram(String name, double[] edges, double[] heights) {
    return new Series(Style.HISTOGRAM, name, edges, heights);
  }

  /** The same series with a band about it, such as a confidence interval. Bars get whiskers. */
  public Series withBand(String label, double[] from, double[] to) {
    return new Series(this, label, from, to);
  }

  /** How it is drawn. */
  public Style style() {
    return style;
  }

  /** The name in the legend. */
  public String name() {
    return name;
  }

  /** The number of points, bars or bins. */
  public int size() {
    return y.length;
  }

  /** Where a point lies, or where a bin starts. */
  public double x(int index) {
    return x[index];
  }

  /** Where a bin ends; for other styles the same as {@link #x}. */
  public double endX(int index) {
    return x[style == Style.HISTOGRAM ? index + 1 : index];
  }

  /** The value of a point, bar or bin. */
  public double y(int index) {
    return y[index];
  }

  /** Whether there is a band. */
  public boolean hasBand() {
    return lower.length > 0;
  }

  /** What the band stands for. */
  public String bandName() {
    return bandName;
  }

  /** The band's lower edge at a point; NaN if there is no band. */
  public double lower(int index) {
    return hasBand() ? lower[index] : Double.NaN;
  }

  /** The band's upper edge at a point; NaN if there is no band. */
  public double upper(int index) {
    return hasBand() ? upper[index] : Double.NaN;
  }
}
