package org.leeway.steps.longterm.internal;

import java.util.List;
import org.leeway.longterm.Band;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Puts values with their 90 % intervals into results. */
final class Bands {
  private Bands() {}

  /** Under the key, and the key with {@code _lower} and {@code _upper}. */
  static Data.Builder put(Data.Builder data, String key, Band band) {
    return data.put(key, band.value())
        .put(key + "_lower", band.lower())
        .put(key + "_upper", band.upper());
  }

  static Data.Builder put(Data.Builder data, String key, List<Band> bands) {
    return data.put(key, bands.stream().mapToDouble(Band::value).toArray())
        .put(key + "_lower", bands.stream().mapToDouble(Band::lower).toArray())
        .put(key + "_upper", bands.stream().mapToDouble(Band::upper).toArray());
  }

  static Figure returnValueFigure(double years, Unit unit) {
    return new Figure("return_value", NumberText.of(years) + "-year value", unit.symbol(), false);
  }

  static String returnValueText(double years, double value, Unit unit) {
    return Double.isNaN(value)
        ? "no " + NumberText.of(years) + "-year value"
        : NumberText.of(years)
            + "-year value "
            + (NumberText.of(unit.fromSi(value), 4) + " " + unit.symbol()).strip();
  }

  static String percent(double share) {
    return Math.round(100 * share) + " %";
  }
}
