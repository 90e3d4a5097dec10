package org.leeway.presentation;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.presentation.internal.ChartTable;

/** What a chart shows. Colours, sizes and ticks are chosen when it is drawn. */
public final class Chart implements Section {
  /**
   * A labelled line across a chart, such as a target.
   *
   * @param label what it stands for
   * @param value where it crosses its axis
   */
  public record Mark(String label, double value) {}

  private final String title;
  private final String note;
  private final Axis x;
  private final Axis y;
  private final List<Series> series;
  private final List<Mark> xMarks;
  private final List<Mark> yMarks;

  private Chart(
      String title,
      String note,
      Axis x,
      Axis y,
      List<Series> series,
      List<Mark> xMarks,
      List<Mark> yMarks) {
    if (y.scale() == Axis.Scale.CATEGORIES) {
      throw new IllegalArgumentException("Categories belong on the x axis");
    }
    for (Series each : series) {
      boolean bars = each.style() == Series.Style.BARS;
      if (bars != (x.scale() == Axis.Scale.CATEGORIES)
          || bars && each.size() != x.categories().size()) {
        throw new IllegalArgumentException("An axis of categories takes one bar for each name");
      }
    }
    this.title = title;
    this.note = note;
    this.x = x;
    this.y = y;
    this.series = series;
    this.xMarks = xMarks;
    this.yMarks = yMarks;
  }

  /** A chart with nothing in it yet. */
  public static Chart of(String title, Axis x, Axis y) {
    return new Chart(title, "", x, y, List.of(), List.of(), List.of());
  }

  /** The same chart with one more series. */
  public Chart with(Series more) {
    return new Chart(title, note, x, y, plus(series, more), xMarks, yMarks);
  }

  /** The same chart with a line at a value of x. */
  public Chart withMarkAtX(String label, double value) {
    return new Chart(title, note, x, y, series, plus(xMarks, new Mark(label, value)), yMarks);
  }

  /** The same chart with a line at a value of y. */
  public Chart withMarkAtY(String label, double value) {
    return new Chart(title, note, x, y, series, xMarks, plus(yMarks, new Mark(label, value)));
  }

  /** The same chart with a sentence on how to read it. */
  public Chart withNote(String text) {
    return new Chart(title, text, x, y, series, xMarks, yMarks);
  }

  /** The same chart on other axes. */
  public Chart withAxes(Axis newX, Axis newY) {
    return new Chart(title, note, newX, newY, series, xMarks, yMarks);
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  @Override
  public String title() {
    return title;
  }

  /** How to read the chart; may be empty. */
  public String note() {
    return note;
  }

  /** The axis of what varies. */
  public Axis x() {
    return x;
  }

  /** The axis of the values. */
  public Axis y() {
    return y;
  }

  /** The series, in the order of the legend. */
  public List<Series> series() {
    return series;
  }

  /** The lines at values of x. */
  public List<Mark> marksAtX() {
    return xMarks;
  }

  /** The lines at values of y. */
  public List<Mark> marksAtY() {
    return yMarks;
  }

  /** The numbers behind the chart. */
  public Table data() {
    return ChartTable.of(this);
  }
}
