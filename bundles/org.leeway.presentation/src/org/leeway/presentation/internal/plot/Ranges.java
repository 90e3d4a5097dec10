package org.leeway.presentation.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jfree.data.Range;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;

/** Chooses the ends of a chart's axes, so that all its values and its gaps are in sight. */
final class Ranges {
  private static final double MARGIN = 0.04;
  private static final double ROOM_FOR_LABELS = 0.2;

  /** Values that differ by less than this share of their size are drawn as equal. */
  static final double RESOLUTION = 1e-9;

  private Ranges() {}

  static Range ofX(Chart chart) {
    Axis axis = chart.x();
    if (axis.scale() == Axis.Scale.CATEGORIES) {
      return new Range(-0.5, Math.max(axis.categories().size(), 1) - 0.5);
    }
    DoubleStream.Builder values = DoubleStream.builder();
    for (Series series : chart.series()) {
      for (int i = 0; i < series.size(); i++) {
        values.add(series.x(i)).add(series.endX(i));
      }
    }
    chart.marksAtX().forEach(mark -> values.add(mark.value()));
    return fit(axis, values.build(), false, MARGIN, false);
  }

  static Range ofY(Chart chart) {
    DoubleStream.Builder values = DoubleStream.builder();
    boolean fromZero = false;
    for (Series series : chart.series()) {
      fromZero |= Layers.isBars(series) || series.style() == Series.Style.AREA;
      for (int i = 0; i < series.size(); i++) {
        values.add(series.y(i)).add(series.lower(i)).add(series.upper(i));
      }
    }
    chart.marksAtY().forEach(mark -> values.add(mark.value()));
    boolean labelled = chart.x().scale() == Axis.Scale.CATEGORIES;
    return fit(chart.y(), values.build(), fromZero, labelled ? ROOM_FOR_LABELS : 2 * MARGIN, true);
  }

  private static Range fit(
      Axis axis, DoubleStream values, boolean fromZero, double margin, boolean wholeDecades) {
    DoubleSummaryStatistics all =
        DoubleStream.concat(values, DoubleStream.of(axis.lower(), axis.upper()))
            .filter(axis::canShow)
            .summaryStatistics();
    boolean empty = all.getCount() == 0;
    Range free =
        axis.scale() == Axis.Scale.LOGARITHMIC
            ? decades(empty ? 0.1 : all.getMin(), empty ? 1 : all.getMax(), wholeDecades, margin)
            : padded(empty ? 0 : all.getMin(), empty ? 1 : all.getMax(), fromZero, margin);
    double lower = Double.isNaN(axis.lower()) ? free.getLowerBound() : axis.lower();
    double upper = Double.isNaN(axis.upper()) ? free.getUpperBound() : axis.upper();
    return lower < upper ? new Range(lower, upper) : free;
  }

  private static Range padded(double min, double max, boolean fromZero, double margin) {
    double lower = fromZero ? Math.min(min, 0) : min;
    double upper = fromZero ? Math.max(max, 0) : max;
    double size = Math.max(Math.abs(lower), Math.abs(upper));
    if (upper - lower <= size * RESOLUTION) {
      double half = size == 0 ? 1 : size / 10;
      return new Range(fromZero ? 0 : lower - half, upper + half);
    }
    double pad = (upper - lower) * margin;
    return new Range(
        fromZero && lower == 0 ? 0 : lower - pad, fromZero && upper == 0 ? 0 : upper + pad);
  }

  private static Range decades(double min, double max, boolean whole, double margin) {
    double from = Math.max(Math.log10(min), -300);
    double to = Math.min(Math.max(Math.log10(max), from), 300);
    if (whole || to - from < RESOLUTION) {
      // The small step keeps a power of ten off the frame; the label of a bar needs more.
      double headroom = margin == ROOM_FOR_LABELS ? margin * (to - from + 1) : 0.01;
      return new Range(
          Ticks.power((int) Math.floor(from - 0.01)),
          Ticks.power(max == 1 ? 0 : (int) Math.ceil(Math.min(to + headroom, 305))));
    }
    double pad = (to - from) * MARGIN;
    return new Range(Math.pow(10, from - pad), Math.pow(10, to + pad));
  }
}
