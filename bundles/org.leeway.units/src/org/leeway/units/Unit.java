package org.leeway.units;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A unit of measure: a symbol, a dimension and a factor to SI. Units are equal when their symbols
 * are; compare {@link #dimension()} to see whether one converts to another.
 */
public final class Unit {
  /** The unit of a pure number. Its symbol is empty. */
  public static final Unit ONE = new Unit("", Scale.ONE);

  private final String symbol;
  private final Scale scale;
  private final double multiplier;
  private final double divisor;

  private Unit(String symbol, Scale scale) {
    this.symbol = symbol;
    this.scale = scale;
    this.multiplier = scale.factor() * Math.pow(10, Math.max(0, scale.decade()));
    this.divisor = Math.pow(10, Math.max(0, -scale.decade()));
  }

  /**
   * Reads a unit such as {@code mm}, {@code N/mm2}, {@code kN*m}, {@code kN-m}, {@code kNm} or
   * {@code m/s²}. An empty text, {@code 1} and {@code -} are {@link #ONE}. A year is 365.25 days.
   *
   * @throws UnitException if the text is no unit or can be read in two ways
   */
  public static Unit parse(String text) {
    String plain = Typography.plain(text);
    if (plain.isEmpty() || plain.equals("1") || plain.equals("-") || plain.equals("(-)")) {
      return ONE;
    }
    return new Unit(plain, UnitParser.parse(plain));
  }

  /** Returns the SI unit of a dimension. */
  public static Unit si(Dimension dimension) {
    return dimension.isNone() ? ONE : new Unit(dimension.toString(), new Scale(1, 0, dimension));
  }

  /** Returns the symbol as it was typed, with typographic characters made plain. */
  public String symbol() {
    return symbol;
  }

  /** Returns what the unit measures. */
  public Dimension dimension() {
    return scale.dimension();
  }

  /** Converts a value in this unit to SI. */
  public double toSi(double value) {
    return value * multiplier / divisor;
  }

  /** Converts an SI value to this unit. */
  public double fromSi(double value) {
    return value * divisor / multiplier;
  }

  /** Shifts the decimal digits themselves, so that 0.7 mm and 0.0007 m are the same double. */
  double typedToSi(double value) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(scale.decade()).doubleValue()
        * scale.factor();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit that && symbol.equals(that.symbol);
  }

  @Override
  public int hashCode() {
    return symbol.hashCode();
  }

  @Override
  public String toString() {
    return symbol;
  }
}
