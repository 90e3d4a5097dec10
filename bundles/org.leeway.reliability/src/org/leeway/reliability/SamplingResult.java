package org.leeway.reliability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The result of {@link MonteCarlo} or {@link LatinHypercube}. */
public final class SamplingResult implements ReliabilityResult {
  private final Status status;
  private final String message;
  private final long seed;
  private final long samples;
  private final List<Checkpoint> history;
  private final Optional<Histogram> histogram;
  private final Optional<double[]> invalidPoint;

  private SamplingResult(
      Status status,
      String message,
      long seed,
      long samples,
      List<Checkpoint> history,
      Optional<Histogram> histogram,
      Optional<double[]> invalidPoint) {
    this.status = status;
    this.message = message;
    this.seed = seed;
    this.samples = samples;
    this.history = List.copyOf(history);
    this.histogram = histogram;
    this.invalidPoint = invalidPoint;
  }

  static SamplingResult invalid(
      SamplingSettings settings, String message, double[] point, long samples) {
    return new SamplingResult(
        Status.INVALID,
        message,
        settings.seed(),
        samples,
        List.of(),
        Optional.empty(),
        Optional.of(point));
  }

  static SamplingResult of(
      SamplingSettings settings, List<Checkpoint> history, Optional<Histogram> histogram) {
    Checkpoint last = history.get(history.size() - 1);
    double cov = last.cov().orElse(0);
    double target = settings.targetCov().orElse(Double.POSITIVE_INFINITY);
    Status status = Status.OK;
    String message = "";
    if (last.failures() == 0) {
      status = Status.NO_FAILURES;
      message =
          "None of "
              + last.samples()
              + " samples failed, so the probability is below "
              + Text.number(last.estimate().upper())
              + " with 95 % confidence. Take more samples, or use FORM.";
    } else if (cov > target) {
      status = Status.TARGET_NOT_REACHED;
      message =
          "After "
              + last.samples()
              + " samples the CoV is "
              + Text.number(cov)
              + ". The target of "
              + Text.number(target)
              + " needs about "
              + Text.number(Math.ceil(last.samples() * Math.pow(cov / target, 2)))
              + " samples.";
    }
    return new SamplingResult(
        status, message, settings.seed(), last.samples(), history, histogram, Optional.empty());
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
    return last().map(Checkpoint::estimate);
  }

  /** Returns the number of samples; with status INVALID, those up to the first NaN. */
  @Override
  public long calls() {
    return samples;
  }

  @Override
  public List<Warning> warnings() {
    if (failures() == samples) {
      String text = "Every sample failed. Check the sign and the units of g; failure is g <= 0.";
      return List.of(new Warning(Warning.Kind.MOSTLY_FAILING, text));
    }
    if (failures() > 0 && failures() < Checkpoint.ENOUGH_EVENTS) {
      String text =
          "Only " + failures() + " of the samples failed. Go by the interval, or take more.";
      return List.of(new Warning(Warning.Kind.FEW_FAILURES, text));
    }
    return List.of();
  }

  @Override
  public Optional<double[]> invalidPoint() {
    return invalidPoint.map(double[]::clone);
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns how many samples failed; 0 with status INVALID. */
  public long failures() {
    return last().map(Checkpoint::failures).orElse(0L);
  }

  /** Returns the coefficient of variation of the probability, if there is one. */
  public OptionalDouble cov() {
    return last().map(Checkpoint::cov).orElse(OptionalDouble.empty());
  }

  /** Returns the state after each round, evenly spaced on a logarithmic axis of samples. */
  public List<Checkpoint> history() {
    return history;
  }

  /** Returns the spread of g over the first 16,384 samples, unless it is NaN or often infinite. */
  public Optional<Histogram> histogram() {
    return histogram;
  }

  private Optional<Checkpoint> last() {
    return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
  }
}
