package org.leeway.ports;

import org.leeway.reliability.ReliabilityProblem;
import org.leeway.units.Unit;

/** The event g &le; 0 within a reference period. Immutable. */
public final class FailureEvent {
  private final ReliabilityProblem problem;
  private final double period;
  private final Unit unit;

  private FailureEvent(ReliabilityProblem problem, double period, Unit unit) {
    this.problem = problem;
    this.period = period;
    this.unit = unit;
  }

  /** The event of a problem whose loads are the maxima over a period in seconds. */
  public static FailureEvent of(ReliabilityProblem problem, double period) {
    return new FailureEvent(problem, period, Unit.ONE);
  }

  /** The same event, with the unit to show g in. */
  public FailureEvent withUnit(Unit shown) {
    return new FailureEvent(problem, period, shown);
  }

  /** The variables and the limit state. */
  public ReliabilityProblem problem() {
    return problem;
  }

  /** The reference period, in seconds. */
  public double period() {
    return period;
  }

  /** The unit to show g in. */
  public Unit unit() {
    return unit;
  }
}
