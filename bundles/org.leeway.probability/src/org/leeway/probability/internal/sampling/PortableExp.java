package org.leeway.probability.internal.sampling;

/**
 * The exponential function to two units in the last place, from plain arithmetic. {@code Math.exp}
 * may round differently on another processor, and {@code StrictMath.exp} is several times slower.
 */
public final class PortableExp {
  private static final double RANGE = 690;
  private static final int BITS = 8;
  private static final int PARTS = 1 << BITS;
  private static final double PARTS_PER_UNIT = PARTS / 0.69314718055994530942;

  // ln 2 / PARTS, split so that the first part times a whole number of parts is exact.
  private static final double PART_HIGH = 0x1.62e42feep-1 / PARTS;
  private static final double PART_LOW = 0x1.a39ef35793c76p-33 / PARTS;

  /** Adding this rounds to a whole number, which is then in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long[] POWERS = new long[PARTS];

  static {
    for (int i = 0; i < PARTS; i++) {
      POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / PARTS));
    }
  }

  private PortableExp() {}

  /** e^x. */
  public static double exp(double x) {
    return Math.abs(x) < RANGE ? inRange(x) : StrictMath.exp(x);
  }

  /** Replaces each of the first {@code count} values x by {@code offset + factor * e^x}. */
  public static void exp(double[] values, int count, double offset, double factor) {
    for (int i = 0; i < count; i++) {
      values[i] = exp(values[i]);
    }
    for (int i = 0; i < count; i++) {
      values[i] = offset + factor * values[i];
    }
  }

  private static double inRange(double x) {
    double rounded = x * PARTS_PER_UNIT + ROUNDER;
    long parts = Double.doubleToRawLongBits(rounded);
    double whole = rounded - ROUNDER;
    double r = x - whole * PART_HIGH - whole * PART_LOW;
    double power =
        Double.longBitsToDouble(POWERS[(int) parts & (PARTS - 1)] + (parts >> BITS << 52));
    double square = r * r;
    return power + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
  }

  /** e^x - 1, to 14 digits. */
  public static double expm1(double x) {
    if (!(Math.abs(x) < 0x1p-5)) {
      return exp(x) - 1;
    }
    double high = 1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040));
    return x + x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * high)));
  }
}
