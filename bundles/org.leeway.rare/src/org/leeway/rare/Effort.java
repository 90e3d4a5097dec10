package org.leeway.rare;

import org.leeway.reliability.SamplingSettings;

/**
 * The calls that {@link Auto} gives each stage. They grow as 1 / CoV², as those of sampling do, so
 * that a tighter target also searches harder, and they shrink to fit the most samples allowed.
 */
final class Effort {
  /** The target at which the scale is 1. */
  private static final double BASE_COV = 0.1;

  private static final double LARGEST_SCALE = 100;

  /** The samples that must be allowed for a scale of 1. */
  private static final double CALLS_AT_BASE = 25_000;

  /** Monte Carlo costs no more than the searches and checks from this probability on. */
  static final double COMMON = 0.007;

  /** With fewer calls than this there is room for nothing but Monte Carlo. */
  static final long FEWEST_CALLS = 5000;

  private final Run run;
  private final long maxCalls;
  private final double scale;

  Effort(Run run, SamplingSettings settings) {
    double wanted =
        settings.targetCov().isPresent()
            ? Math.max(1, Math.pow(BASE_COV / settings.targetCov().getAsDouble(), 2))
            : LARGEST_SCALE;
    this.run = run;
    this.maxCalls = settings.maxSamples();
    this.scale = Math.min(Math.min(wanted, LARGEST_SCALE), maxCalls / CALLS_AT_BASE);
  }

  /** The target that goes with this effort. */
  double cov() {
    return BASE_COV / Math.sqrt(scale);
  }

  long callsLeft() {
    return Math.max(0, maxCalls - run.calls());
  }

  /** What is left once a tenth is set aside for the estimate itself. */
  long spareCalls() {
    return Math.max(0, callsLeft() - maxCalls / 10);
  }

  int pilotSamples() {
    return (int) (1000 * Math.min(scale, Math.sqrt(scale)));
  }

  int levelSize() {
    return (int)
        Math.min(SubsetSimulation.largestSize(run), 1000 * Math.min(scale, Math.pow(scale, 0.7)));
  }

  int furtherStarts() {
    return (int) (8 * Math.sqrt(scale));
  }

  long scoutingCalls() {
    return Math.min((long) (800 * scale), spareCalls() / 4);
  }

  int roundSize() {
    return (int) (500 * Math.sqrt(scale));
  }

  long adaptationCalls() {
    return Math.min((long) (20_000 * scale), spareCalls() / 2);
  }

  /** The estimate is cheap beside the search, so it may as well beat the target. */
  int fewestSamples() {
    return (int) (1000 * scale);
  }

  int fewestLines() {
    return (int) (30 * Math.sqrt(scale));
  }

  double lineCov() {
    return 0.25 / Math.sqrt(Math.max(1, scale));
  }

  long lineCalls() {
    return Math.min((long) (3000 * Math.sqrt(scale)), spareCalls() / 4);
  }

  /** The first sweep is small, since it takes few samples to find the plainest regions. */
  int sweepSamples(boolean first) {
    return (int) Math.min((first ? 1000 : 3000) * scale, spareCalls() / 2.0);
  }
}
