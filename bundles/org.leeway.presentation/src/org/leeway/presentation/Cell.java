package org.leeway.presentation;

import org.eclipse.jdt.annotation.Nullable;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;

/** A text, or a number with the way it is shown. Exports keep all of a number's digits. */
public final class Cell {
  /** A cell with nothing in it. */
  public static final Cell EMPTY = text("");

  private static final int SHOWN_DIGITS = 5;

  /** Null for the usual digits, which are made when shown: most rows of a long table never are. */
  private final @Nullable String text;

  private final double value;
  private final boolean number;

  private Cell(@Nullable String text, double value, boolean number) {
    this.text = text;
    this.value = value;
    this.number = number;
  }

  /** A text, which stays text wherever it goes. */
  public static Cell text(String text) {
    return new Cell(text, Double.NaN, false);
  }

  /** A number shown to five digits; NaN where there is no answer. */
  public static Cell number(double value) {
    return new Cell(null, value, true);
  }

  /** A number, shown as the given text. */
  public static Cell number(double value, String shown) {
    return new Cell(shown, value, true);
  }

  /** A whole number, shown with all its digits. */
  public static Cell count(long value) {
    return number(value, Long.toString(value));
  }

  /** A probability. */
  public static Cell probability(double value) {
    return number(value, NumberText.probability(value));
  }

  /** A reliability index, or another number near 1, shown to three decimals. */
  public static Cell index(double value) {
    return number(value, NumberText.index(value).replaceFirst("^-(0\\.0+)$", "$1"));
  }

  /** The value of one of a result's figures. */
  public static Cell of(Figure figure, double value) {
    if (figure.probability()) {
      return probability(value);
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e12;
    return whole ? count((long) value) : number(value);
  }

  /** What the reader sees. */
  public String text() {
    String given = text;
    return given != null ? given : NumberText.of(value, SHOWN_DIGITS);
  }

  /** Whether the cell is a number, even a missing one. */
  public boolean isNumber() {
    return number;
  }

  /** The number; NaN for a text. */
  public double value() {
    return value;
  }

  boolean isEmpty() {
    return number ? Double.isNaN(value) : text().isEmpty();
  }

  @Override
  public String toString() {
    return text();
  }
}
