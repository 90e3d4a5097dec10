package org.leeway.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A product of powers of mass, length, time, temperature and angle. It prints as an SI unit that
 * {@link Unit#parse} reads back.
 *
 * <p>Angle counts as a dimension, so that a speed in rpm (2 pi / 60 rad/s) is never taken for a
 * frequency in Hz.
 */
public final class Dimension {
  /** Exponents are held in twelfths, which keeps square, cube and fourth roots exact. */
  private static final int WHOLE = 12;

  private static final int MAX_EXPONENT = 1000 * WHOLE;
  private static final List<String> BASE_SYMBOLS = List.of("kg", "m", "rad", "s", "K");
  private static final int ANGLE_INDEX = 2;

  /** A pure number. */
  public static final Dimension NONE = new Dimension(new int[BASE_SYMBOLS.size()]);

  /** Mass, in kg. */
  public static final Dimension MASS = base(0);

  /** Length, in m. */
  public static final Dimension LENGTH = base(1);

  /** Plane angle, in rad. */
  public static final Dimension ANGLE = base(ANGLE_INDEX);

  /** Time, in s. */
  public static final Dimension TIME = base(3);

  /** Temperature, in K. */
  public static final Dimension TEMPERATURE = base(4);

  /** Cycles per time, in Hz. */
  public static final Dimension FREQUENCY = NONE.dividedBy(TIME);

  /** Speed, in m/s. */
  public static final Dimension SPEED = LENGTH.dividedBy(TIME);

  /** Force, in N. */
  public static final Dimension FORCE = MASS.times(SPEED).dividedBy(TIME);

  /** Moment or energy, in N*m. */
  public static final Dimension MOMENT = FORCE.times(LENGTH);

  /** Stress or pressure, in Pa. */
  public static final Dimension STRESS = FORCE.dividedBy(LENGTH).dividedBy(LENGTH);

  /** Power, in W. */
  public static final Dimension POWER = MOMENT.dividedBy(TIME);

  private static final Map<Dimension, String> NAMES =
      Map.ofEntries(
          Map.entry(FREQUENCY, "Hz"),
          Map.entry(FORCE, "N"),
          Map.entry(MOMENT, "N*m"),
          Map.entry(STRESS, "Pa"),
          Map.entry(POWER, "W"),
          Map.entry(FORCE.dividedBy(LENGTH), "N/m"),
          Map.entry(STRESS.dividedBy(LENGTH), "N/m^3"),
          Map.entry(MOMENT.times(LENGTH), "N*m^2"),
          Map.entry(MOMENT.dividedBy(ANGLE), "N*m/rad"));

  private final int[] twelfths;

  private Dimension(int[] twelfths) {
    this.twelfths = twelfths;
  }

  private static Dimension base(int index) {
    int[] twelfths = new int[BASE_SYMBOLS.size()];
    twelfths[index] = WHOLE;
    return new Dimension(twelfths);
  }

  /** Returns the dimension of a product. */
  public Dimension times(Dimension other) {
    int[] sum = twelfths.clone();
    Arrays.setAll(sum, i -> twelfths[i] + other.twelfths[i]);
    return new Dimension(sum);
  }

  /** Returns the dimension of a quotient. */
  public Dimension dividedBy(Dimension other) {
    int[] difference = twelfths.clone();
    Arrays.setAll(difference, i -> twelfths[i] - other.twelfths[i]);
    return new Dimension(difference);
  }

  /**
   * Returns the dimension of a power, or nothing if an exponent would not be a multiple of 1/12 (as
   * in an empirical power law) or would exceed 1000.
   */
  public Optional<Dimension> pow(double exponent) {
    int[] scaled = new int[twelfths.length];
    for (int i = 0; i < scaled.length; i++) {
      double exact = twelfths[i] == 0 ? 0 : twelfths[i] * exponent;
      if (!(Math.abs(exact - Math.rint(exact)) < 1e-9 && Math.abs(exact) <= MAX_EXPONENT)) {
        return Optional.empty();
      }
      scaled[i] = (int) Math.rint(exact);
    }
    return Optional.of(new Dimension(scaled));
  }

  /** Returns this dimension with radians counted as pure numbers, as in arc = radius * angle. */
  public Dimension withoutAngle() {
    int[] rest = twelfths.clone();
    rest[ANGLE_INDEX] = 0;
    return new Dimension(rest);
  }

  /** Tells whether this is the dimension of a pure number. */
  public boolean isNone() {
    return equals(NONE);
  }

  /** Tells whether all exponents are integers. */
  public boolean hasWholeExponents() {
    return Arrays.stream(twelfths).allMatch(exponent -> exponent % WHOLE == 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimension that && Arrays.equals(twelfths, that.twelfths);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(twelfths);
  }

  /** Returns the SI unit, such as {@code Pa} or {@code kg/m^3}; {@code 1} for a pure number. */
  @Override
  public String toString() {
    if (NAMES.containsKey(this)) {
      return NAMES.getOrDefault(this, "");
    }
    List<String> above = factors(1);
    List<String> below = factors(-1);
    String numerator = above.isEmpty() ? "1" : String.join("*", above);
    return switch (below.size()) {
      case 0 -> numerator;
      case 1 -> numerator + "/" + below.get(0);
      default -> numerator + "/(" + String.join("*", below) + ")";
    };
  }

  private List<String> factors(int sign) {
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < twelfths.length; i++) {
      if (sign * twelfths[i] > 0) {
        factors.add(BASE_SYMBOLS.get(i) + exponentText(sign * twelfths[i]));
      }
    }
    return factors;
  }

  private static String exponentText(int exponent) {
    if (exponent % WHOLE == 0) {
      return exponent == WHOLE ? "" : "^" + exponent / WHOLE;
    }
    int denominator = 2;
    while (exponent * denominator % WHOLE != 0) {
      denominator++;
    }
    return "^(" + exponent * denominator / WHOLE + "/" + denominator + ")";
  }
}
