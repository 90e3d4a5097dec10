package org.leeway.probability.internal.laws;

import java.math.BigDecimal;
import java.math.MathContext;
import org.leeway.probability.ProbabilityException;

/** Checks of arguments, written so that NaN fails each of them. */
public final class Require {
  private Require() {}

  /** Returns the value if it is finite. */
  public static double finite(String argument, double value) {
    if (!Double.isFinite(value)) {
      throw fault(argument, "a finite number", value);
    }
    return value;
  }

  /** Returns the value if it is finite and above zero. */
  public static double positive(String argument, double value) {
    if (!(finite(argument, value) > 0)) {
      throw fault(argument, "above 0", value);
    }
    return value;
  }

  /** Returns the value if it lies strictly between 0 and 1. */
  public static double fractile(double value) {
    if (!(value > 0 && value < 1)) {
      throw fault("fractile", "between 0 and 1, such as 0.05 or 5 %", value);
    }
    return value;
  }

  /** Returns the distance from a finite limit up to a finite value, which must be positive. */
  static double above(String argument, double value, String limitName, double limit) {
    double distance = finite(argument, value) - finite(limitName, limit);
    if (!(distance > 0)) {
      throw fault(argument, "above " + limitName + " (" + text(limit) + ")", value);
    }
    return finite(argument, distance);
  }

  /** The fault of an argument that is not what it must be. */
  public static ProbabilityException fault(String argument, String expected, double value) {
    return new ProbabilityException(
            argument + " must be " + expected + ", but is " + text(value) + ".")
        .inArgument(argument);
  }

  /** A number for a message, the same in every locale. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros();
    return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** Returns a probability as it is, and NaN for any other number. */
  static double probabilityOrNaN(double p) {
    return p >= 0 && p <= 1 ? p : Double.NaN;
  }
}
