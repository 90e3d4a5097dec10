package org.leeway.rare;

import java.util.List;
import java.util.OptionalDouble;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.internal.Vectors;

/**
 * Line sampling towards the centres of a mixture. Each centre owns the cone of points that lie more
 * in its direction than in any other's, and its lines count only there, so nothing counts twice.
 */
final class LineSampling {
  static final String METHOD = "line";
  private static final double SPACING = 1;
  private static final double START = -2;
  private static final double BEYOND_CENTRE = 3;
  private static final int LINES_PER_BLOCK = 8;
  private static final double ORIGIN = 1e-6;

  private final Run run;
  private final Mixture mixture;
  private final List<double[]> directions;

  private LineSampling(Run run, Mixture mixture) {
    this.run = run;
    this.mixture = mixture;
    this.directions =
        mixture.patches().stream()
            .map(patch -> Vectors.times(1 / Vectors.norm(patch.centre()), patch.centre()))
            .toList();
  }

  /** Samples at least so many lines, then to the target or until about the most calls are spent. */
  static Tally sample(Run run, Mixture mixture, int fewest, double targetCov, long maxCalls) {
    if (mixture.patches().stream().anyMatch(patch -> Vectors.norm(patch.centre()) < ORIGIN)) {
      return Tally.EMPTY;
    }
    LineSampling sampling = new LineSampling(run, mixture);
    double farthest = mixture.patches().stream().mapToDouble(LineSampling::end).max().orElseThrow();
    long most = (long) (maxCalls / Line.calls(farthest - START, SPACING));
    return new Rounds(run, fewest, Integer.MAX_VALUE)
        .sample(OptionalDouble.of(targetCov), most, sampling::take)
        .total();
  }

  private static double end(Patch patch) {
    return Vectors.norm(patch.centre()) + BEYOND_CENTRE;
  }

  private static double mass(double from, double to) {
    return StandardNormal.survival(from) - StandardNormal.survival(to);
  }

  private Tally take(int lines) {
    return Tally.sum(
        run.inBlocks(lines, LINES_PER_BLOCK, (stream, first, count) -> block(stream, count)));
  }

  private Tally block(RandomStream stream, int count) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      int index = mixture.choose(stream);
      double[] direction = directions.get(index);
      double[] foot = Points.normal(stream, direction.length, 1);
      Vectors.addTo(foot, -Vectors.dot(foot, direction), direction);
      double start = START;
      for (int other = 0; other < directions.size(); other++) {
        double apart = 1 - Vectors.dot(direction, directions.get(other));
        if (other != index) {
          start =
              Math.max(start, Vectors.dot(foot, directions.get(other)) / Math.max(apart, 1e-12));
        }
      }
      double end = end(mixture.patches().get(index));
      if (start < end) {
        Line line = new Line(run, foot, direction, LineSampling::mass);
        values[k] = line.scan(stream, start, end, SPACING).unsafe() / mixture.chance(index);
      }
    }
    return Tally.of(values, 0);
  }
}
