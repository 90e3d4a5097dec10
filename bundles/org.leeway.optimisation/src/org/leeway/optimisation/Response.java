package org.leeway.optimisation;

import java.util.Arrays;

/** What a design costs, and how it stands against its constraints. Immutable. */
public final class Response {
  /** A margin that falls short of 0 by no more than this counts as met. */
  public static final double TOLERANCE = 1e-4;

  private final double objective;
  private final double[] margins;

  private Response(double objective, double[] margins) {
    this.objective = objective;
    this.margins = margins.clone();
  }

  /**
   * Makes a response.
   *
   * @param margins pure numbers of the order of 1, each at least 0 where its constraint is met
   */
  public static Response of(double objective, double... margins) {
    return new Response(objective, margins);
  }

  /** The value to make least. */
  public double objective() {
    return objective;
  }

  /** A copy of the margins. */
  public double[] margins() {
    return margins.clone();
  }

  /** How far the worst margin falls short of 0, or else 0. */
  public double shortfall() {
    return -Arrays.stream(margins).reduce(0, Math::min) + 0.0;
  }

  /** Whether every constraint is met. */
  public boolean isFeasible() {
    return shortfall() <= TOLERANCE;
  }

  boolean isFinite() {
    return Double.isFinite(objective) && Arrays.stream(margins).allMatch(Double::isFinite);
  }
}
