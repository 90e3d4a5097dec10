package org.leeway.readers.internal.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers as programs write them. */
public final class Decimals {
  private static final Pattern GENERAL =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdD]([-+]?\\d+))?");

  /** Fortran drops the E to make room for a third digit. */
  private static final Pattern LONG_EXPONENT = Pattern.compile("([-+]?\\d?\\.\\d+)([-+]\\d{3})");

  private static final int EXACT_DIGITS = 15;
  private static final double[] EXACT_POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private Decimals() {}

  /** The double nearest to a number with a decimal point; NaN for any other text. */
  public static double parse(String text) {
    double quick = parseShort(text);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    Matcher parts = GENERAL.matcher(text);
    if (!parts.matches() && !parts.usePattern(LONG_EXPONENT).matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(parts.group(1) + "e" + Objects.toString(parts.group(2), "0"));
  }

  /** Where digits and power of ten are both exact doubles, one operation rounds correctly. */
  private static double parseShort(String text) {
    int end = text.length();
    int at = text.startsWith("-") ? 1 : 0;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    int exponent = point < 0 ? 0 : point - count;
    if (at + 4 == end && (text.charAt(at) | ' ') == 'e') {
      int sign = "-?+".indexOf(text.charAt(at + 1)) - 1;
      int tens = text.charAt(at + 2) - '0';
      int ones = text.charAt(at + 3) - '0';
      if (Math.abs(sign) == 1 && tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9) {
        exponent += sign * (10 * tens + ones);
        at = end;
      }
    }
    if (at < end
        || count == 0
        || count > EXACT_DIGITS
        || Math.abs(exponent) >= EXACT_POWERS.length) {
      return Double.NaN;
    }
    double size = exponent < 0 ? digits / EXACT_POWERS[-exponent] : digits * EXACT_POWERS[exponent];
    return text.charAt(0) == '-' ? -size : size;
  }
}
