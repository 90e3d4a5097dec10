package org.leeway.probability;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/** A distribution or a dependence that cannot be used, with a message for users. */
public final class ProbabilityException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final @Nullable String variable;
  private final @Nullable String argument;
  private final int column;

  /** A fault that belongs to no one argument. */
  public ProbabilityException(String reason) {
    this(reason, null, null, 0);
  }

  private ProbabilityException(
      String reason, @Nullable String variable, @Nullable String argument, int column) {
    super(variable == null ? reason : "Variable " + variable + ": " + reason);
    this.reason = reason;
    this.variable = variable;
    this.argument = argument;
    this.column = column;
  }

  /** This fault, placed in a variable, whose name then opens the message. */
  public ProbabilityException inVariable(String name) {
    return new ProbabilityException(reason, name, argument, column);
  }

  /** This fault, placed in an argument. */
  public ProbabilityException inArgument(String name) {
    return new ProbabilityException(reason, variable, name, column);
  }

  /** This fault, placed at a column that counts from 1. */
  public ProbabilityException atColumn(int place) {
    return new ProbabilityException(reason, variable, argument, place);
  }

  /** The message without the variable's name. */
  public String reason() {
    return reason;
  }

  /** The variable at fault. */
  public Optional<String> variable() {
    String name = variable;
    return name == null ? Optional.empty() : Optional.of(name);
  }

  /** The argument at fault. */
  public Optional<String> argument() {
    String name = argument;
    return name == null ? Optional.empty() : Optional.of(name);
  }

  /**
   * The column, from 1: in the argument's formula if there is an {@link #argument}, otherwise in
   * the text given to {@link DistributionSpec#parse}.
   */
  public OptionalInt column() {
    return column > 0 ? OptionalInt.of(column) : OptionalInt.empty();
  }
}
