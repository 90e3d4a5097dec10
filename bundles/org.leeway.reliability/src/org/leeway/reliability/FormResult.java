package org.leeway.reliability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.probability.StandardNormal;

/** The result of {@link Form}. Without status OK it has no design point, index or probability. */
public final class FormResult implements ReliabilityResult {
  private final Status status;
  private final String message;
  private final Optional<double[]> invalidPoint;
  private final Optional<DesignPoint> designPoint;
  private final List<DesignPoint> otherDesignPoints;
  private final List<VariableResult> variables;
  private final List<Warning> warnings;
  private final List<Iteration> history;
  private final Optional<double[]> nearestBeyond;
  private final long calls;
  private final long gradientCalls;

  FormResult(Attempt attempt, StandardSpace space) {
    this(attempt, space, List.of(), List.of(), List.of());
  }

  FormResult(
      Attempt attempt,
      StandardSpace space,
      List<DesignPoint> otherDesignPoints,
      List<VariableResult> variables,
      List<Warning> warnings) {
    this.status = attempt instanceof Attempt.Failed failed ? failed.status() : Status.OK;
    this.message = attempt instanceof Attempt.Failed failed ? failed.reason() : "";
    this.invalidPoint =
        status == Status.INVALID ? Optional.of(space.physical(attempt.u())) : Optional.empty();
    this.designPoint =
        attempt instanceof Attempt.Converged point
            ? Optional.of(new DesignPoint(point, space))
            : Optional.empty();
    this.otherDesignPoints = otherDesignPoints;
    this.variables = variables;
    this.warnings = warnings;
    this.history = List.copyOf(attempt.history());
    this.nearestBeyond = space.nearestBeyond();
    this.calls = space.calls();
    this.gradientCalls = space.gradientCalls();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public String message() {
    return message;
  }

  @Override
  public Optional<Estimate> estimate() {
    return designPoint.map(point -> Estimate.of(StandardNormal.survival(point.beta())));
  }

  @Override
  public OptionalDouble beta() {
    return designPoint.map(point -> OptionalDouble.of(point.beta())).orElse(OptionalDouble.empty());
  }

  @Override
  public long calls() {
    return calls;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public Optional<double[]> invalidPoint() {
    return invalidPoint.map(double[]::clone);
  }

  /** Returns the number of exact gradients that were taken, besides the {@link #calls()}. */
  public long gradientCalls() {
    return gradientCalls;
  }

  /** Returns the nearest design point. */
  public Optional<DesignPoint> designPoint() {
    return designPoint;
  }

  /**
   * Returns the nearest point of standard normal space that was seen on the other side of the limit
   * state than the median point. There may be one even if no search converged.
   */
  public Optional<double[]> nearestBeyond() {
    return nearestBeyond.map(double[]::clone);
  }

  /** Returns the other design points that were found, nearest first. */
  public List<DesignPoint> otherDesignPoints() {
    return otherDesignPoints;
  }

  /** Returns each variable's design value, factors and sensitivities, in the problem's order. */
  public List<VariableResult> variables() {
    return variables;
  }

  /** Returns the iterates of the search that found the design point, or else of the first one. */
  public List<Iteration> history() {
    return history;
  }
}
