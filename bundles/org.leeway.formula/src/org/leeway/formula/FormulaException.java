package org.leeway.formula;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A fault in a formula. The message is meant for users and ends with the place. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int column;
  private final @Nullable String term;

  FormulaException(String reason, int offset) {
    this(reason, offset, null);
  }

  FormulaException(String reason, int offset, @Nullable String term) {
    super(withPlace(reason, offset + 1, term));
    this.reason = reason;
    this.column = offset + 1;
    this.term = term;
  }

  static String withPlace(String reason, int column, @Nullable String term) {
    return reason + " (" + (term == null ? "" : "term " + term + ", ") + "column " + column + ")";
  }

  /** Returns the message without the place, for callers that mark the place themselves. */
  public String reason() {
    return reason;
  }

  /** Returns the place in the text, counted in {@code char}s from 1. */
  public int column() {
    return column;
  }

  /** Returns the named term whose text holds the fault, or nothing for the formula itself. */
  public Optional<String> term() {
    return term != null ? Optional.of(term) : Optional.empty();
  }
}
