package org.leeway.formula;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Something in a formula that can be computed but is probably not what was meant. */
public final class FormulaWarning {
  private final String reason;
  private final int column;
  private final @Nullable String term;

  FormulaWarning(String reason, int offset, @Nullable String term) {
    this.reason = reason;
    this.column = offset + 1;
    this.term = term;
  }

  /** Returns the message for users, which ends with the place. */
  public String message() {
    return FormulaException.withPlace(reason, column, term);
  }

  /** Returns the message without the place. */
  public String reason() {
    return reason;
  }

  /** Returns the place in the text, counted in {@code char}s from 1. */
  public int column() {
    return column;
  }

  /** Returns the named term whose text is meant, or nothing for the formula itself. */
  public Optional<String> term() {
    return term != null ? Optional.of(term) : Optional.empty();
  }

  @Override
  public String toString() {
    return message();
  }
}
