package org.leeway.active;

import org.leeway.reliability.Estimate;

/** What was known after a batch of calls. Immutable. */
public final class Round {
  private final int calls;
  private final Estimate estimate;
  private final double criterion;

  Round(int calls, Estimate estimate, double criterion) {
    this.calls = calls;
    this.estimate = estimate;
    this.criterion = criterion;
  }

  /** Returns all calls until then. */
  public int calls() {
    return calls;
  }

  /** Returns the posterior mean probability with its bounds. */
  public Estimate estimate() {
    return estimate;
  }

  /**
   * Returns the best candidate's U or expected feasibility, or the integral that SUR-Bichon lowers;
   * NaN without candidates. The last two have the unit of g.
   */
  public double criterion() {
    return criterion;
  }
}
