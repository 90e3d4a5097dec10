package org.leeway.step;

import java.util.Arrays;
import java.util.Locale;

/** The standing of a result. Only {@link #OK} means that the answer stands. More may be added. */
public enum Status {
  /** The answer stands. */
  OK,
  /** There is an estimate, but it is less precise than was asked for. */
  IMPRECISE,
  /** There is an estimate, but the check that should confirm it could not. */
  UNCONFIRMED,
  /** Nothing failed in the sample, so only an upper bound is known. */
  BOUND_ONLY,
  /** Some of the points of a series have an answer that stands, and some do not. */
  INCOMPLETE,
  /** A search did not converge, or a method does not apply. There is no answer. */
  NOT_CONVERGED,
  /** The model gave NaN. There is no answer. */
  NOT_A_NUMBER,
  /** The step stopped with an error. */
  FAILED,
  /** The step did not run, because a step before it has no answer. */
  SKIPPED,
  /** The user stopped the run. */
  CANCELLED;

  /** The spelling in JSON, such as {@code not-converged}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The words for people, such as {@code not converged}. */
  public String label() {
    return key().replace('-', ' ');
  }

  /** The status with this {@link #key()}; throws {@link IllegalArgumentException} for none. */
  public static Status ofKey(String key) {
    return Arrays.stream(values())
        .filter(status -> status.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Unknown status \"" + key + "\""));
  }
}
