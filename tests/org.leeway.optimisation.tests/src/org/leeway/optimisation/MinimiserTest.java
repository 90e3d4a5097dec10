package org.leeway.optimisation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.optimisation.Optimum.Outcome;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

class MinimiserTest {
  private static Optimum minimise(
      Function<double[], Response> model, Bounds each, double... start) {
    return search(x -> Optional.of(model.apply(x)), each, 2, start);
  }

  private static Optimum search(DesignModel model, Bounds each, int further, double... start) {
    return Minimiser.minimise(
        model,
        Collections.nCopies(start.length, each),
        start,
        new SearchSettings(further, 300, 1e-6, 1e-4),
        Workers.SERIAL,
        Progress.NONE);
  }

  @Test
  void itFollowsACurvedValley() {
    Optimum optimum =
        minimise(
            x -> Response.of(100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2)),
            new Bounds(-2, 2),
            -1.2,
            1);
    assertEquals(Outcome.CONVERGED, optimum.outcome());
    assertArrayEquals(new double[] {1, 1}, optimum.last().design(), 1e-3);
  }

  /** The least of w'x on the unit ball is at -w / |w|, whatever the objective's unit. */
  @Test
  void itFollowsACurvedConstraintFromAnyStart() {
    Random random = new Random(1);
    for (int problem = 0; problem < 30; problem++) {
      int size = 1 + problem % 6;
      double[] weights = random.doubles(size, -1, 1).toArray();
      double scale = Math.pow(10, random.nextInt(19) - 9);
      DesignModel model =
          x -> Optional.of(Response.of(scale * dot(weights, x), 1 - dot(x, x), 50 + x[0]));
      Optimum optimum = search(model, new Bounds(-3, 4), 0, random.doubles(size, -3, 4).toArray());
      double length = Math.sqrt(dot(weights, weights));
      assertEquals(Outcome.CONVERGED, optimum.outcome(), "problem " + problem);
      assertArrayEquals(
          Arrays.stream(weights).map(weight -> -weight / length).toArray(),
          optimum.last().design(),
          2e-4,
          "problem " + problem);
    }
  }

  /**
   * Five hollow segments, whose optimum by Lagrange's rule goes with the fourth root of each load.
   */
  @Test
  void itSizesASteppedCantilever() {
    double[] loads = {61, 37, 19, 7, 1};
    Optimum optimum =
        minimise(
            x ->
                Response.of(
                    Arrays.stream(x).sum(),
                    1 - IntStream.range(0, 5).mapToDouble(i -> loads[i] / Math.pow(x[i], 3)).sum()),
            new Bounds(1, 10),
            5,
            5,
            5,
            5,
            5);
    double[] roots = Arrays.stream(loads).map(load -> Math.pow(load, 0.25)).toArray();
    double factor = Math.cbrt(Arrays.stream(roots).sum());
    assertArrayEquals(
        Arrays.stream(roots).map(root -> factor * root).toArray(), optimum.last().design(), 1e-3);
  }

  @Test
  void aSteepStartDoesNotEndTheSearchEarly() {
    DesignModel steep =
        x -> Optional.of(Response.of(Math.exp(-20 * x[0]) + 20 * x[0] + Math.pow(x[1] - 0.5, 2)));
    assertArrayEquals(
        new double[] {0, 0.5}, search(steep, new Bounds(-1, 1), 0, -1, -1).last().design(), 1e-4);
  }

  @Test
  void furtherStartsCrossAForbiddenBand() {
    DesignModel banded = x -> Optional.of(Response.of(x[0], Math.abs(x[0] - 6) - 1, x[0] - 2));
    assertEquals(7, search(banded, new Bounds(0, 10), 0, 7.1).last().design()[0], 1e-4);
    Optimum optimum = search(banded, new Bounds(0, 10), 2, 7.1);
    assertEquals(2, optimum.last().design()[0], 1e-4);
    assertEquals(7, optimum.others().get(0).design()[0], 1e-4);
  }

  @Test
  void aBoundCanHoldTheOptimum() {
    Optimum optimum =
        minimise(x -> Response.of(x[0] + x[1], x[0] * x[1] - 50), new Bounds(1, 5.5), 2, 2);
    assertEquals(Outcome.INFEASIBLE, optimum.outcome());
    optimum = minimise(x -> Response.of(x[0] + 9 * x[1], x[0] * x[1] - 8), new Bounds(1, 5), 2, 2);
    assertArrayEquals(new double[] {5, 1.6}, optimum.last().design(), 1e-4);
  }

  @Test
  void constraintsThatConflictEndAtTheNearestMiss() {
    Optimum optimum = minimise(x -> Response.of(x[0], x[0] - 3, 2 - x[0]), new Bounds(0, 10), 9);
    assertEquals(Outcome.INFEASIBLE, optimum.outcome());
    assertEquals(2.5, optimum.last().design()[0], 1e-3);
  }

  @Test
  void theEdgeOfWhatTheModelCanJudgeIsNoOptimum() {
    DesignModel partial = x -> Optional.of(Response.of(x[0] < 4 ? Double.NaN : x[0]));
    assertEquals(Outcome.BLOCKED, search(partial, new Bounds(0, 10), 2, 9).outcome());
    assertEquals(Outcome.UNDEFINED, search(partial, new Bounds(0, 3), 2, 1).outcome());
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }
}
