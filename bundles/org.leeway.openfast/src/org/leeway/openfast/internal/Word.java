package org.leeway.openfast.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** One item on a line of an input file, with its quotes. Lines and columns count from 0. */
record Word(int line, int start, String text) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");
  private static final Set<String> TRUE = Set.of("true", "t", ".true.");
  private static final Set<String> FALSE = Set.of("false", "f", ".false.");

  /** Enough for any seed, and more than single precision keeps. */
  private static final MathContext DIGITS = new MathContext(10);

  /** A whole number has no point, since Fortran reads no "3.0" as an integer. */
  static String spell(double value) {
    if (!Double.isFinite(value)) {
      throw new DeckException("A deck cannot take the value " + value + ".");
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(value) < 1e10 && Math.abs(value) > 1e-5 || value == 0
        ? rounded.toPlainString()
        : rounded.toString();
  }

  int end() {
    return start + text.length();
  }

  boolean isQuoted() {
    int first = text.startsWith("@") ? 1 : 0;
    return text.length() >= first + 2
        && "\"'".indexOf(text.charAt(first)) >= 0
        && text.charAt(text.length() - 1) == text.charAt(first);
  }

  /** Without quotes, or the @ that includes a file. */
  String bare() {
    String rest = text.startsWith("@") ? text.substring(1) : text;
    return isQuoted() ? rest.substring(1, rest.length() - 1).strip() : rest;
  }

  boolean isNumber() {
    return NUMBER.matcher(text).matches();
  }

  OptionalDouble number() {
    String bare = bare();
    return NUMBER.matcher(bare).matches()
        ? OptionalDouble.of(Double.parseDouble(bare.replace('d', 'e').replace('D', 'e')))
        : OptionalDouble.empty();
  }

  boolean isTrue() {
    return TRUE.contains(bare().toLowerCase(Locale.ROOT));
  }

  boolean isFlag() {
    return isTrue() || FALSE.contains(bare().toLowerCase(Locale.ROOT));
  }

  boolean isDefault() {
    return bare().equalsIgnoreCase("default");
  }

  /** Whether it can only be a value, and not a key or a heading. */
  boolean isValue() {
    return isNumber() || isQuoted() || isFlag() || isDefault() || text.startsWith("@");
  }

  boolean startsComment() {
    return "!#%".indexOf(text.charAt(0)) >= 0;
  }
}
