package org.leeway.rare;

import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;

/** The methods under one signature. */
enum Method {
  AUTO,
  IMPORTANCE,
  CROSS_ENTROPY,
  SUBSET,
  DIRECTIONAL;

  static SamplingSettings until(double cov) {
    return SamplingSettings.untilCov(cov, 100_000_000);
  }

  RareResult solve(ReliabilityProblem problem, SamplingSettings settings) {
    return solve(problem, settings, Workers.SERIAL, Progress.NONE);
  }

  RareResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    return switch (this) {
      case AUTO -> Auto.solve(problem, settings, workers, progress);
      case IMPORTANCE ->
          ImportanceSampling.solve(problem, FormSettings.defaults(), settings, workers, progress);
      case CROSS_ENTROPY -> CrossEntropy.solve(problem, settings, workers, progress);
      case SUBSET -> SubsetSimulation.solve(problem, settings, workers, progress);
      case DIRECTIONAL -> DirectionalSampling.solve(problem, settings, workers, progress);
    };
  }
}
