package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;

/**
 * Adaptive importance sampling: the cross-entropy method moves a mixture of normal laws down the
 * levels of g to the failure domain. It needs neither gradients nor design points.
 */
public final class CrossEntropy {
  static final String METHOD = "cross-entropy";
  private static final int FEWEST_SAMPLES = 2000;
  private static final int SAMPLES_PER_AXIS = 60;
  private static final int SAMPLES_PER_PATCH = 200;
  private static final double ELITE = 0.2;
  private static final int MAX_LEVELS = 50;
  private static final int ADAPTATION_ROUNDS = 20;
  private static final SamplingSettings SEARCH = SamplingSettings.untilCov(0.1, 100_000_000);

  private CrossEntropy() {}

  /**
   * Adapts the mixture, then samples from it. An exact number of samples leaves out the adaptation;
   * the most samples and the result's calls include it. A seed gives the same digits with any
   * workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static RareResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    Run run = new Run(problem, settings, workers, progress);
    int size = Math.max(FEWEST_SAMPLES, SAMPLES_PER_AXIS * run.dimension());
    Mixture mixture = Mixture.standard(run.dimension());
    List<RareResult.Level> levels = new ArrayList<>();
    Findings findings = new Findings(run, METHOD);
    run.phaseUntil(0.5);
    double threshold = Double.POSITIVE_INFINITY;
    while (threshold > 0) {
      int count = Math.max(size, SAMPLES_PER_PATCH * mixture.patches().size());
      List<Draws.Draw> draws = Draws.take(run, mixture, count, true);
      threshold = nextThreshold(draws, threshold);
      List<Cloud.Member> elite = Draws.below(draws, threshold);
      double probability = elite.stream().mapToDouble(Cloud.Member::weight).sum() / count;
      if (threshold > 0
          && (probability < Splitting.SMALLEST_PROBABILITY || levels.size() == MAX_LEVELS)) {
        String reason =
            ("The levels stopped at g <= " + Words.number(threshold) + ", short of failure.")
                + " Either g never fails, or it is flat or has a local minimum there. Use the"
                + " automatic method.";
        return findings.withLevels(levels).withoutAnswer(Status.NOT_CONVERGED, reason).build();
      }
      levels.add(new RareResult.Level(threshold, Math.min(1, probability)));
      mixture = MixtureFit.refit(mixture, elite);
      run.advance(levels.size() / (levels.size() + 3.0));
    }
    double cov = settings.targetCov().orElse(Double.MIN_VALUE);
    Adaptation reached = Adaptation.of(run, mixture, size, cov, (long) ADAPTATION_ROUNDS * size);
    // The levels lose a region in which g falls late and steeply, so look for such regions.
    run.phaseUntil(0.75);
    Atlas atlas = new Atlas(run, new Effort(run, SEARCH), reached);
    atlas.survey(List.of());
    mixture = atlas.adapted().orElse(reached).mixture();
    run.phaseUntil(1);
    long samples = settings.maxSamples();
    if (settings.targetCov().isPresent()) {
      samples = Math.max(Math.min(samples, Draws.FEWEST_SAMPLES), samples - run.calls());
    }
    Rounds rounds =
        Draws.estimate(run, mixture, Draws.FEWEST_SAMPLES, settings.targetCov(), samples);
    return findings
        .withLevels(levels)
        .withRegions(mixture)
        .withSamples(rounds, settings.targetCov())
        .build();
  }

  /** The value that the elite lies below, but lower than the last one if any sample is. */
  private static double nextThreshold(List<Draws.Draw> draws, double last) {
    double[] g =
        draws.stream()
            .mapToDouble(draw -> Run.isUnsafe(draw.g()) ? 0 : draw.g())
            .sorted()
            .toArray();
    int index = (int) (ELITE * g.length);
    while (index > 0 && g[index] >= last) {
      index--;
    }
    return Math.min(last, g[index]);
  }
}
