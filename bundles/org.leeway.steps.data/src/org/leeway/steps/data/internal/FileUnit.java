package org.leeway.steps.data.internal;

import java.util.function.DoubleUnaryOperator;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** Takes the values of a file to SI. Measurements come in a few units that nobody types. */
record FileUnit(Unit shown, DoubleUnaryOperator toSi) {
  private static final double ZERO_CELSIUS = 273.15;
  private static final double NAUTICAL_MILE = 1852;

  /**
   * The unit that a file spells so.
   *
   * @throws UnitException if it is unknown
   */
  static FileUnit of(String spelling) {
    return switch (spelling.replace(" ", "")) {
      case "degC", "°C" -> new FileUnit(Unit.parse("K"), value -> value + ZERO_CELSIUS);
      case "nmi" -> new FileUnit(Unit.parse("km"), value -> value * NAUTICAL_MILE);
      case "degT", "°T" -> of("deg");
      default -> {
        Unit unit = Unit.parse(spelling);
        yield new FileUnit(unit, unit::toSi);
      }
    };
  }
}
