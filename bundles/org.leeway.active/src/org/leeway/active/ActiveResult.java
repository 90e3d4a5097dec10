package org.leeway.active;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.kriging.Kernel;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReliabilityResult;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

/** The posterior mean probability with its bounds, and the calls behind it. Immutable. */
public final class ActiveResult implements ReliabilityResult {
  private final Status status;
  private final String message;
  private final List<Warning> warnings;
  private final Optional<double[]> invalidPoint;
  private final List<Call> design;
  private final List<Round> history;
  private final Optional<Population> population;

  ActiveResult(Conclusion conclusion) {
    status = conclusion.status;
    message = conclusion.message;
    warnings = List.copyOf(conclusion.warnings);
    invalidPoint = conclusion.invalidPoint;
    design = conclusion.run.calls();
    history = List.copyOf(conclusion.rounds);
    population = conclusion.population;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public String message() {
    return message;
  }

  /** Returns the probability. Its bounds allow for the surrogate, its samples and lost calls. */
  @Override
  public Optional<Estimate> estimate() {
    return population.map(Population::estimate);
  }

  /** Returns the true calls of the model, lost ones too. Those of the surrogate do not count. */
  @Override
  public long calls() {
    return design.size();
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public Optional<double[]> invalidPoint() {
    return invalidPoint.map(double[]::clone);
  }

  /** Returns the distance to the farther bound over 1.96 Pf, if there is an answer. */
  public OptionalDouble cov() {
    return population.stream().mapToDouble(Population::cov).findFirst();
  }

  /** Returns every call, in order. */
  public List<Call> design() {
    return design;
  }

  /** Returns how the estimate settled. */
  public List<Round> history() {
    return history;
  }

  /** Returns the samples of the surrogate behind the answer; 0 without one. */
  public long samples() {
    return population.map(Population::size).orElse(0L);
  }

  /** Returns how they were drawn, which is never {@link Sampling#AUTOMATIC}. */
  public Optional<Sampling> sampling() {
    return population.map(last -> last.isPlain() ? Sampling.MONTE_CARLO : Sampling.IMPORTANCE);
  }

  /** Returns the kernel of the surrogate behind the answer. */
  public Optional<Kernel> kernel() {
    return population.map(last -> last.surrogate().kriging().settings().kernel());
  }

  /** Returns the factor, 1 or more, by which its deviations were widened to match its misses. */
  public OptionalDouble inflation() {
    return population.stream().mapToDouble(last -> last.surrogate().inflation()).findFirst();
  }

  /** Returns the probability of the regions where the model gives no value. */
  public OptionalDouble unexplored() {
    return population.stream().mapToDouble(Population::gap).findFirst();
  }
}
