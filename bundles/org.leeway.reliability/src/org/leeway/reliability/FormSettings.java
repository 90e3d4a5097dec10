package org.leeway.reliability;

import java.util.OptionalInt;

/** The settings of FORM and SORM. Each {@code with} method returns a changed copy. */
public final class FormSettings {
  private static final int STARTS_WHEN_CHEAP = 32;
  private static final FormSettings DEFAULTS =
      new FormSettings(100, 1e-5, 1e-6, OptionalInt.empty());

  private final int maxIterations;
  private final double tolerance;
  private final double differenceStep;
  private final OptionalInt furtherStarts;

  private FormSettings(
      int maxIterations, double tolerance, double differenceStep, OptionalInt furtherStarts) {
    this.maxIterations = maxIterations;
    this.tolerance = tolerance;
    this.differenceStep = differenceStep;
    this.furtherStarts = furtherStarts;
  }

  /** Returns 100 iterations, a tolerance of 1e-5 and a difference step of 1e-6. */
  public static FormSettings defaults() {
    return DEFAULTS;
  }

  /** Sets the most steps of one search, from 1 to 100,000. */
  public FormSettings withMaxIterations(int count) {
    require(count >= 1 && count <= 100_000, "number of iterations", "1 to 100000", count);
    return new FormSettings(count, tolerance, differenceStep, furtherStarts);
  }

  /**
   * Sets how far the design point may be from the limit state, in standard normal space, from 1e-10
   * to 0.01. It may be ten times as far from the normal through the origin.
   */
  public FormSettings withTolerance(double distance) {
    require(distance >= 1e-10 && distance <= 0.01, "tolerance", "1e-10 to 0.01", distance);
    return new FormSettings(maxIterations, distance, differenceStep, furtherStarts);
  }

  /**
   * Sets the step in standard normal space for a limit state without an exact gradient, from 1e-10
   * to 0.1. For a noisy one, take the square root of its relative noise.
   */
  public FormSettings withDifferenceStep(double step) {
    require(step >= 1e-10 && step <= 0.1, "difference step", "1e-10 to 0.1", step);
    return new FormSettings(maxIterations, tolerance, step, furtherStarts);
  }

  /**
   * Sets how many searches may follow the one from the median point, from 0 to 1000. Unless set,
   * that is 32 for a {@linkplain LimitState#isCheap() cheap} limit state and otherwise 0.
   */
  public FormSettings withFurtherStarts(int count) {
    require(count >= 0 && count <= 1000, "number of further starts", "0 to 1000", count);
    return new FormSettings(maxIterations, tolerance, differenceStep, OptionalInt.of(count));
  }

  /** Returns the most steps of one search. */
  public int maxIterations() {
    return maxIterations;
  }

  /** Returns how far the design point may be from the limit state. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the step of finite differences. */
  public double differenceStep() {
    return differenceStep;
  }

  /** Returns how many further searches a limit state may get. */
  public int furtherStarts(LimitState limitState) {
    return furtherStarts.orElse(limitState.isCheap() ? STARTS_WHEN_CHEAP : 0);
  }

  private static void require(boolean holds, String what, String range, double value) {
    if (!holds) {
      throw new IllegalArgumentException(
          "The " + what + " must be from " + range + ", not " + Text.number(value) + ".");
    }
  }
}
