package org.leeway.units;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** A finite number with the unit that it was given in, such as {@code 27 mm}. */
public final class Quantity {
  private static final int MAX_LENGTH = 500;
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eE][-+]?\\d+)?");
  private static final Pattern COMMA = Pattern.compile("[-+]?[\\d.]*,\\d");
  private static final Pattern DIGIT_GROUP = Pattern.compile("[ '’_.]\\d{3}");
  private static final Pattern UNIT_START = Pattern.compile("[\\p{L}%‰°]|1 */");

  private final double value;
  private final Unit unit;
  private final double si;

  private Quantity(double value, Unit unit, double si) {
    this.value = value;
    this.unit = unit;
    this.si = si;
  }

  /**
   * Returns a value in a unit.
   *
   * @throws UnitException if the value is not finite, in that unit or in SI
   */
  public static Quantity of(double value, Unit unit) {
    double si = Double.isFinite(value) ? unit.typedToSi(value) : value;
    if (!Double.isFinite(si) || si == 0 && value != 0) {
      throw new UnitException("The value " + (value + " " + unit).strip() + " is out of range.");
    }
    return new Quantity(value, unit, si);
  }

  /**
   * Reads a number and an optional unit, which may stand in square brackets.
   *
   * @throws UnitException if the text is anything else, or has a decimal comma
   */
  public static Quantity parse(String text) {
    String plain = Typography.plain(text);
    if (plain.length() > MAX_LENGTH) {
      throw error(plain, "It is longer than " + MAX_LENGTH + " characters.");
    }
    if (COMMA.matcher(plain).lookingAt()) {
      throw error(
          plain,
          "Write a decimal point and no thousands separator, as in 1.5 or 1500, not a comma.");
    }
    Matcher number = NUMBER.matcher(plain);
    if (!number.lookingAt()) {
      throw error(plain, "Write a number and, if it has one, a unit, as in 27 mm.");
    }
    double value = Double.parseDouble(number.group());
    if (Double.isInfinite(value) || value == 0 && new BigDecimal(number.group(1)).signum() != 0) {
      throw error(plain, "The number is out of range.");
    }
    return of(value, unitOf(plain, plain.substring(number.end())));
  }

  private static Unit unitOf(String text, String afterNumber) {
    String rest = afterNumber.strip();
    if (rest.startsWith("[") && rest.endsWith("]")) {
      return Unit.parse(rest.substring(1, rest.length() - 1));
    }
    if (rest.isEmpty() || UNIT_START.matcher(rest).lookingAt()) {
      return Unit.parse(rest);
    }
    if (DIGIT_GROUP.matcher(afterNumber).lookingAt()) {
      throw error(text, "Write the number without thousands separators, as in 1500.");
    }
    throw error(text, "Write one number and then its unit, as in 2.1e5 MPa or 5e-4 1/year.");
  }

  private static UnitException error(String text, String cure) {
    return new UnitException("Cannot read " + Typography.quoted(text) + " as a quantity. " + cure);
  }

  /** Reads a quantity as {@link #parse} does, or returns nothing if the text is not one. */
  public static Optional<Quantity> tryParse(String text) {
    try {
      return Optional.of(parse(text));
    } catch (UnitException notAQuantity) {
      return Optional.empty();
    }
  }

  /** Returns the value in SI. */
  public double si() {
    return si;
  }

  /** Returns the number as it was given, in {@link #unit()}. */
  public double value() {
    return value;
  }

  /** Returns the unit, which is {@link Unit#ONE} for a bare number. */
  public Unit unit() {
    return unit;
  }

  /** Tells whether a unit was given. A percent sign is one. */
  public boolean hasUnit() {
    return !unit.equals(Unit.ONE);
  }

  /**
   * Returns the value in another unit.
   *
   * @throws UnitException if that unit measures something else
   */
  public double in(Unit other) {
    if (!other.dimension().equals(unit.dimension())) {
      String target = other.equals(Unit.ONE) ? "a pure number" : other.symbol();
      throw new UnitException("Cannot convert " + this + " to " + target + ".");
    }
    return other.equals(unit) ? value : other.fromSi(si);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quantity that
        && Double.compare(value, that.value) == 0
        && unit.equals(that.unit);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(value) + unit.hashCode();
  }

  /** Returns a text that {@link #parse} reads back to the same value and unit. */
  @Override
  public String toString() {
    String number = Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    if (!hasUnit()) {
      return number;
    }
    boolean bare = UNIT_START.matcher(unit.symbol()).lookingAt();
    return number + " " + (bare ? unit.symbol() : "[" + unit.symbol() + "]");
  }
}
