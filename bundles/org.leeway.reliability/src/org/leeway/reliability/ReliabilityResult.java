package org.leeway.reliability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What every method reports. Results are immutable. */
public interface ReliabilityResult {
  /** Returns the standing of the result. */
  Status status();

  /** Returns why the status is not {@link Status#OK}, for users; empty if it is. */
  String message();

  /** Returns what is known of the failure probability, or nothing if there is no answer. */
  Optional<Estimate> estimate();

  /** Returns the failure probability, or nothing if there is no answer or only a bound. */
  default OptionalDouble pf() {
    return estimate().map(Estimate::pf).orElse(OptionalDouble.empty());
  }

  /** Returns the reliability index, or nothing if there is no finite one. */
  default OptionalDouble beta() {
    return estimate().map(Estimate::beta).orElse(OptionalDouble.empty());
  }

  /** Returns the number of points at which the limit state was evaluated. */
  long calls();

  /** Returns the reasons to doubt the answer. */
  List<Warning> warnings();

  /**
   * Returns the values of the variables at which the limit state was NaN, if that is the status.
   */
  Optional<double[]> invalidPoint();
}
