package org.leeway.rare;

import org.leeway.reliability.Estimate;
import org.leeway.reliability.LatinHypercube;
import org.leeway.reliability.MonteCarlo;
import org.leeway.reliability.SamplingResult;
import org.leeway.reliability.SamplingSettings;

/** The ways in which {@link Auto} ends with Monte Carlo, which can miss no region that matters. */
final class Counting {
  static final String METHOD = "mc";

  /** The samples of the check, as a share of those of the answer. */
  private static final double CHECK_SHARE = 0.2;

  private static final double CHECK_FAILURES = 30;

  /** The standard errors that a 95 % interval spans. */
  private static final double INTERVAL_WIDTH = 3.92;

  private final Run run;
  private final SamplingSettings settings;
  private final Effort effort;
  private final Journal journal;

  Counting(Run run, SamplingSettings settings, Effort effort, Journal journal) {
    this.run = run;
    this.settings = settings;
    this.effort = effort;
    this.journal = journal;
  }

  /** The samples that the target takes; without one, all that are left. */
  double callsFor(double pf) {
    return settings.targetCov().isPresent()
        ? (1 - pf) / (pf * Math.pow(settings.targetCov().getAsDouble(), 2))
        : effort.callsLeft();
  }

  /** Monte Carlo, after a smaller Latin hypercube with other random numbers as its check. */
  RareResult confirmed(double roughPf) {
    double wanted = Math.max(CHECK_FAILURES / roughPf, CHECK_SHARE * callsFor(roughPf));
    long samples = (long) Math.min(wanted, CHECK_SHARE * effort.callsLeft());
    run.phaseUntil(0.2);
    SamplingResult check =
        LatinHypercube.solve(
            run.problem(),
            SamplingSettings.exactly(samples).withSeed(~run.seed()),
            run.workers(),
            run.inner(true));
    run.charge(check.calls());
    journal.add(
        "Latin hypercube", check.estimate(), "A smaller, independent sample for the check.");
    if (check.invalidPoint().isPresent()) {
      return new Findings(run, METHOD)
          .undefinedAt(check.invalidPoint().get())
          .build(journal.stages(), "");
    }
    Estimate range = check.estimate().orElseThrow();
    // The interval stays honest where all or nearly all samples fail, and the CoV does not.
    double cov = Math.log(range.upper() / range.lower()) / INTERVAL_WIDTH;
    return checkedBy(
        new Check("lhs", "Latin hypercube", check.pf().orElse(0), cov),
        "It assumes nothing of the limit state and misses no region that matters.");
  }

  /** A check that disagrees is reported, but cannot overrule a count of independent samples. */
  RareResult checkedBy(Check check, String reason) {
    Findings answer = sample(reason, Long.MAX_VALUE);
    if (answer.cov.isPresent()) {
      String verdict = check.confirms(answer) ? "" : " Monte Carlo stands by itself.";
      journal.add("Confirmation", check.compare(answer) + verdict);
    }
    return answer.build(journal.stages(), check.confirms(answer) ? check.method() : "");
  }

  /** Monte Carlo with no check; a target CoV gets no more than the given samples. */
  RareResult alone(String reason, long maxSamples) {
    return sample(reason, maxSamples).build(journal.stages(), "");
  }

  private Findings sample(String reason, long maxSamples) {
    long left = Math.max(1, effort.callsLeft());
    SamplingSettings own =
        settings.targetCov().isPresent()
            ? SamplingSettings.untilCov(
                settings.targetCov().getAsDouble(), Math.min(left, maxSamples))
            : SamplingSettings.exactly(left);
    run.phaseUntil(1);
    SamplingResult sampled =
        MonteCarlo.solve(run.problem(), own.withSeed(run.seed()), run.workers(), run.inner(true));
    Findings answer = new Findings(run, METHOD).withSamples(sampled, run.calls());
    run.charge(sampled.calls());
    journal.add("Monte Carlo", sampled.estimate(), reason);
    return answer;
  }
}
