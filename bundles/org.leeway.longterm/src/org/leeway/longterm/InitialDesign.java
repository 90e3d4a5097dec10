package org.leeway.longterm;

import java.util.Arrays;
import org.leeway.design.SobolSequence;
import org.leeway.linear.Elementwise;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Sector;

/** Spreads the first states of each regime over all that the return period's contour encloses. */
final class InitialDesign {
  private static final int CANDIDATES = 4096;

  /** A rare regime may lie beyond the contour, and is then looked for further out. */
  private static final double[] WIDENINGS = {1, 1.3, 1.7};

  private static final int CANDIDATES_A_STATE = 4;

  private InitialDesign() {}

  static States of(LongTermProblem problem, int regime, int count, long seed) {
    for (double widening : WIDENINGS) {
      States ball = ball(problem, widening * problem.contourRadius(), seed);
      States candidates = ball.select(ball.ofRegime(regime));
      if (candidates.size() >= CANDIDATES_A_STATE * count) {
        return candidates.select(
            farApart(Standardiser.of(candidates.x()).apply(candidates.x()), count));
      }
    }
    throw new LongTermException(
        ("The site has next to no states in the regime \"" + problem.regimes().get(regime))
            + "\". Leave the regime out, or check the wind speeds that bound it.");
  }

  /** Points in a ball, as evenly spread as those of a disc whatever the dimension. */
  private static States ball(LongTermProblem problem, double radius, long seed) {
    int dimension = problem.site().dimension();
    double[][] cube = SobolSequence.of(dimension + 2, seed).points(0, CANDIDATES);
    double[] chances = problem.site().sectors().stream().mapToDouble(Sector::probability).toArray();
    double[][] u = new double[dimension][CANDIDATES];
    for (int i = 0; i < CANDIDATES; i++) {
      int index = i;
      double[] direction =
          Numbers.tabulate(dimension, a -> StandardNormal.quantile(cube[a + 2][index]));
      double stretch =
          radius * Math.sqrt(cube[0][i] / Elementwise.dot(direction, direction, 0, dimension));
      for (int axis = 0; axis < dimension; axis++) {
        u[axis][i] = stretch * direction[axis];
      }
    }
    int[] sector = Arrays.stream(cube[1]).mapToInt(p -> Proposal.choose(chances, p)).toArray();
    return States.at(problem, u, sector, Numbers.tabulate(CANDIDATES, i -> 1));
  }

  /** The most central point, then each time the one that is farthest from all chosen. */
  private static int[] farApart(double[][] z, int count) {
    int size = z[0].length;
    double[] distances = new double[size];
    Elementwise.distances(z, new double[z.length], 0, size, distances);
    int[] chosen = new int[count];
    chosen[0] = Numbers.order(distances)[0];
    double[] nearest = Numbers.tabulate(size, i -> Double.POSITIVE_INFINITY);
    for (int k = 1; k < count; k++) {
      Elementwise.distances(z, Numbers.column(z, chosen[k - 1]), 0, size, distances);
      Arrays.setAll(nearest, i -> Math.min(nearest[i], distances[i]));
      chosen[k] = Numbers.indexOfLargest(nearest);
    }
    return chosen;
  }
}
