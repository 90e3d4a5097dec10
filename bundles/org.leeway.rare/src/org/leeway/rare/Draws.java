package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.leeway.probability.RandomStream;

/** Importance samples from a mixture. */
final class Draws {
  /** A sample with its value of g and its weight. */
  record Draw(double[] u, double g, double weight) {}

  static final int FEWEST_SAMPLES = 1000;
  private static final int LARGEST_ROUND = 1 << 18;

  private Draws() {}

  /** Estimates Pf from a density that no longer changes, so that the estimate has no bias. */
  static Rounds estimate(
      Run run, Mixture mixture, int atLeast, OptionalDouble targetCov, long maxSamples) {
    int fewest = Math.max(atLeast, 20 * mixture.patches().size());
    Run.BlockTask<Tally> task =
        (stream, first, count) -> tally(block(run, mixture, stream, count, false));
    return new Rounds(run, fewest, LARGEST_ROUND)
        .sample(
            targetCov, maxSamples, size -> Tally.sum(run.inBlocks(size, run.blockSize(), task)));
  }

  /** Samples to learn from. The safe ones get their weight only if it is asked for. */
  static List<Draw> take(Run run, Mixture mixture, int size, boolean weighSafe) {
    return run
        .inBlocks(
            size,
            run.blockSize(),
            (stream, first, count) -> block(run, mixture, stream, count, weighSafe))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  static Tally tally(List<Draw> draws) {
    double[] values = new double[draws.size()];
    double undefined = 0;
    for (int k = 0; k < values.length; k++) {
      Draw draw = draws.get(k);
      values[k] = Run.isUnsafe(draw.g()) ? draw.weight() : 0;
      undefined += Double.isNaN(draw.g()) ? draw.weight() : 0;
    }
    return Tally.of(values, undefined);
  }

  /** The samples where g is not above a threshold. */
  static List<Cloud.Member> below(List<Draw> draws, double threshold) {
    return draws.stream()
        .filter(draw -> !(draw.g() > threshold) && draw.weight() > 0)
        .map(draw -> new Cloud.Member(draw.u(), draw.weight()))
        .toList();
  }

  private static List<Draw> block(
      Run run, Mixture mixture, RandomStream stream, int count, boolean weighSafe) {
    double[][] points = new double[count][];
    for (int k = 0; k < count; k++) {
      points[k] = mixture.draw(stream);
    }
    double[] g = run.values(points);
    List<Draw> draws = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      boolean weighed = weighSafe || Run.isUnsafe(g[k]);
      draws.add(new Draw(points[k], g[k], weighed ? Math.exp(mixture.logWeight(points[k])) : 0));
    }
    return draws;
  }
}
