package org.leeway.rare;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.internal.Vectors;

/**
 * Directional sampling: along random lines through the origin of standard normal space, the failing
 * stretches are located and their probability is taken from the chi-squared law. It uses only the
 * sign of g, and suits a few variables with any number of regions of failure.
 */
public final class DirectionalSampling {
  static final String METHOD = "directional";
  private static final double SPACING = 0.5;
  private static final int FEWEST_LINES = 200;
  private static final int LARGEST_ROUND = 1 << 14;
  private static final int LINES_PER_BLOCK_DIVISOR = 16;

  /** The share of Pf that may lie beyond the end of the rays. */
  private static final double NEGLIGIBLE = 1e-5;

  private final Run run;
  private final ChiSquaredDistribution squaredRadius;
  private Tally total = Tally.EMPTY;

  private DirectionalSampling(Run run) {
    this.run = run;
    this.squaredRadius = ChiSquaredDistribution.of(run.dimension());
  }

  /**
   * Samples lines. An exact number of samples is that of the lines; the most samples bound the
   * calls, about. A seed gives the same digits with any workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static RareResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    Run run = new Run(problem, settings, workers, progress);
    DirectionalSampling lines = new DirectionalSampling(run);
    long most = settings.maxSamples();
    if (settings.targetCov().isPresent()) {
      most = Math.max(1, (long) (most / (2 * Line.calls(lines.reach(), SPACING))));
    }
    Rounds rounds =
        new Rounds(run, FEWEST_LINES, LARGEST_ROUND)
            .sample(settings.targetCov(), most, lines::take);
    return new Findings(run, METHOD).withSamples(rounds, settings.targetCov()).build();
  }

  private double reach() {
    double beyond = Math.max(Splitting.SMALLEST_PROBABILITY, NEGLIGIBLE * total.pf());
    return Math.sqrt(squaredRadius.inverseSurvivalProbability(beyond));
  }

  private Tally take(int lines) {
    double reach = reach();
    Tally round =
        Tally.sum(
            run.inBlocks(
                lines,
                run.blockSize() / LINES_PER_BLOCK_DIVISOR,
                (stream, first, count) -> block(stream, count, reach)));
    total = total.plus(round);
    return round;
  }

  private Tally block(RandomStream stream, int lines, double reach) {
    double[] origin = new double[run.dimension()];
    double[] values = new double[lines];
    double undefined = 0;
    for (int k = 0; k < lines; k++) {
      double[] normal = Points.normal(stream, run.dimension(), 1);
      for (int sense : new int[] {1, -1}) {
        Line ray =
            new Line(run, origin, Vectors.times(sense / Vectors.norm(normal), normal), this::mass);
        Line.Mass mass = ray.scan(stream, 0, reach, SPACING);
        values[k] += mass.unsafe() / 2;
        undefined += mass.undefined() / 2;
      }
    }
    return Tally.of(values, undefined);
  }

  private double mass(double from, double to) {
    return squaredRadius.probability(from * from, to * to);
  }
}
