package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.SamplingResult;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;
import org.leeway.reliability.internal.Vectors;

/** Collects what a run found, and judges its standing. */
final class Findings {
  /** NaN on less than this share of Pf cannot change the answer, whichever way it is counted. */
  private static final double NEGLIGIBLE_UNDEFINED = 1e-3;

  private static final double CONFIDENCE = 0.95;

  final Run run;
  final String method;
  final List<Warning> warnings = new ArrayList<>();
  Status status = Status.OK;
  String message = "";
  Optional<Estimate> estimate = Optional.empty();
  OptionalDouble cov = OptionalDouble.empty();
  Optional<double[]> invalidPoint = Optional.empty();
  long samples;
  Tally total = Tally.EMPTY;
  List<RareResult.Snapshot> history = List.of();
  List<RareResult.Region> regions = List.of();
  List<RareResult.Level> levels = List.of();

  Findings(Run run, String method) {
    this.run = run;
    this.method = method;
  }

  static boolean isUndefined(Tally tally) {
    return tally.undefined() > NEGLIGIBLE_UNDEFINED * tally.sum();
  }

  void warn(Warning.Kind kind, String text) {
    warnings.add(new Warning(kind, text));
  }

  Findings withLevels(List<RareResult.Level> reached) {
    levels = reached;
    return this;
  }

  Findings withRegions(Mixture mixture) {
    regions =
        mixture.patches().stream()
            .map(
                patch ->
                    new RareResult.Region(
                        patch.share(), Vectors.norm(patch.centre()), run.physical(patch.centre())))
            .toList();
    return this;
  }

  Findings withStatus(Status standing, String reason) {
    status = standing;
    message = reason;
    return this;
  }

  Findings withoutAnswer(Status standing, String reason) {
    estimate = Optional.empty();
    cov = OptionalDouble.empty();
    history = List.of();
    return withStatus(standing, reason);
  }

  Findings undefinedAt(double[] x) {
    invalidPoint = Optional.of(x);
    return withoutAnswer(Status.INVALID, run.problem().undefinedAt(x));
  }

  /** None of so many samples of the variables' own law failed. */
  Findings withoutFailures(long count) {
    double bound = -Math.expm1(Math.log(1 - CONFIDENCE) / count);
    samples = count;
    estimate = Optional.of(Estimate.atMost(bound));
    return withStatus(
        Status.NO_FAILURES,
        ("None of " + Words.count(count, "sample") + " failed, so the probability is below ")
            + (Words.number(bound) + " with 95 % confidence. Take more samples."));
  }

  Findings withEstimate(Tally total) {
    estimate = total.estimate();
    cov = OptionalDouble.of(total.cov());
    return this;
  }

  Findings withSamples(Rounds rounds, OptionalDouble targetCov) {
    total = rounds.total();
    samples = total.samples();
    if (total.undefined() > 0 && isUndefined(total)) {
      return undefinedAt(run.undefinedPoint().orElseThrow());
    }
    if (!total.hasFailures()) {
      return withoutAnswer(
          Status.NOT_CONVERGED,
          "None of " + Words.count(samples, "sample") + " failed. Take more, or another method.");
    }
    withEstimate(total);
    history = rounds.history();
    warnOf(total);
    if (targetCov.isPresent() && total.cov() > targetCov.getAsDouble()) {
      withStatus(
          Status.TARGET_NOT_REACHED,
          ("After " + Words.count(run.calls(), "call") + " the CoV is " + Words.number(total.cov()))
              + (", above the target of " + Words.number(targetCov.getAsDouble()))
              + ". Allow more samples.");
    }
    return this;
  }

  /** Takes over the answer of Monte Carlo, which started after so many calls. */
  Findings withSamples(SamplingResult sampled, long callsBefore) {
    samples = sampled.calls();
    estimate = sampled.estimate();
    cov = sampled.cov();
    invalidPoint = sampled.invalidPoint();
    warnings.addAll(sampled.warnings());
    history =
        sampled.history().stream()
            .filter(round -> round.failures() > 0)
            .map(round -> new RareResult.Snapshot(callsBefore + round.samples(), round.estimate()))
            .toList();
    return withStatus(sampled.status(), sampled.message());
  }

  RareResult build() {
    return build(List.of(), "");
  }

  RareResult build(List<RareResult.Stage> stages, String confirmedBy) {
    run.finish();
    return new RareResult(this, stages, confirmedBy);
  }

  private void warnOf(Tally total) {
    if (total.undefined() > 0) {
      warn(
          Warning.Kind.UNDEFINED_NEARBY,
          run.problem().undefinedAt(run.undefinedPoint().orElseThrow())
              + (" Such points have a probability of about "
                  + Words.number(total.undefined() / samples))
              + ", too little to matter even if they all fail, as is assumed.");
    }
    if (total.pf() == 1) {
      warn(
          Warning.Kind.MOSTLY_FAILING,
          "Failure is all but certain. Check the sign and the units of g; failure is g <= 0.");
    } else if (total.effectiveFailures() < Tally.ENOUGH_SUPPORT) {
      warn(
          Warning.Kind.FEW_FAILURES,
          "A few samples make up most of the estimate. Go by the interval, or take more.");
    }
  }
}
