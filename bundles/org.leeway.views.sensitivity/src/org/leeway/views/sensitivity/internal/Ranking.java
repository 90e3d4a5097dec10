package org.leeway.views.sensitivity.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Series;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The rows of a result with the largest first, and numbers from them. */
record Ranking(List<Data> rows) {
  private static final int MOST_BARS = 25;

  /** Rows with no value come first, since nothing says that they matter little. */
  static Ranking of(List<Data> rows, String key) {
    return new Ranking(
        rows.stream()
            .sorted(Comparator.comparingDouble((Data row) -> row.number(key)).reversed())
            .toList());
  }

  /** Converts a difference, which a unit's offset must not touch. */
  static DoubleUnaryOperator differenceIn(Unit unit) {
    return si -> unit.fromSi(si) - unit.fromSi(0);
  }

  /** As many as a chart has room for. */
  Ranking leaders() {
    return new Ranking(rows.subList(0, Math.min(rows.size(), MOST_BARS)));
  }

  Axis axis() {
    return Axis.categories("Variable", rows.stream().map(row -> row.text("name")).toList());
  }

  /** Bars of a key, with its interval if the rows have one. */
  Series bars(String label, String key, DoubleUnaryOperator shown) {
    Series bars = Series.bars(label, values(key, shown));
    return rows.get(0).has(key + "_lower")
        ? bars.withBand(
            "95 % interval", values(key + "_lower", shown), values(key + "_upper", shown))
        : bars;
  }

  double[] values(String key, DoubleUnaryOperator shown) {
    return rows.stream().mapToDouble(row -> shown.applyAsDouble(row.number(key))).toArray();
  }
}
