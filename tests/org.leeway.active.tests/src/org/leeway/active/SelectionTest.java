package org.leeway.active;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.active.Sums.Doubt;
import org.leeway.kriging.Hyperparameters;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.TrainingSet;
import org.leeway.probability.StandardNormal;

class SelectionTest {
  private static final double[] KNOWN = {-3, -1, 0.5, 3};
  private static final double[] GRID =
      IntStream.range(0, 30).mapToDouble(i -> -2.87 + 0.2 * i).toArray();

  /** E[max(0, band - |g|)] by the midpoint rule. */
  private static double byQuadrature(double mean, double sd, double band) {
    int steps = 2000;
    return IntStream.range(0, steps)
        .mapToDouble(step -> band * (2 * (step + 0.5) / steps - 1))
        .map(g -> (band - Math.abs(g)) * StandardNormal.density((g - mean) / sd) / sd)
        .map(height -> height * 2 * band / steps)
        .sum();
  }

  private static Surrogate trainedAt(double[] x) {
    KrigingSettings fixed =
        KrigingSettings.defaults().withFixed(Hyperparameters.of(new double[] {1.5}, 2));
    double[] y = Arrays.stream(x).map(value -> 1 - 0.4 * value * value).toArray();
    return new Surrogate(Kriging.fit(TrainingSet.of(new double[][] {x}, y), fixed), Warp.NONE, 1);
  }

  /** The integral that is left after calls, with their variances from a fit that includes them. */
  private static double leftAfter(List<Double> called) {
    double[] all =
        DoubleStream.concat(Arrays.stream(KNOWN), called.stream().mapToDouble(x -> x)).toArray();
    double[][] grid = {GRID};
    Surrogate.Prediction now = trainedAt(KNOWN).predict(grid, GRID.length);
    double[] later = trainedAt(all).predict(grid, GRID.length).sd();
    return IntStream.range(0, GRID.length)
        .mapToDouble(
            i ->
                StandardNormal.density(GRID[i])
                    * byQuadrature(now.mean()[i], now.sd()[i], later[i]))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 2", "-1.5, 0.7, 1.4", "3, 1, 0.2", "12, 2, 2"})
  void feasibilityIsItsIntegral(double mean, double sd, double band) {
    assertEquals(1, Selection.feasibility(mean, sd, band) / byQuadrature(mean, sd, band), 1e-5);
  }

  @Test
  void eachCallOfASurBatchLeavesTheLeastUncertainty() {
    List<Doubt> samples =
        Arrays.stream(GRID)
            .mapToObj(x -> new Doubt(new double[] {x}, StandardNormal.density(x), 1))
            .toList();
    Selection.Batch batch =
        new Selection(Criterion.SUR_BICHON, trainedAt(KNOWN), samples).choose(3);
    assertEquals(leftAfter(List.of()), batch.criterion(), 1e-5);
    List<Double> called = new ArrayList<>();
    for (double[] chosen : batch.points()) {
      double best =
          Arrays.stream(GRID)
              .boxed()
              .min(Comparator.comparingDouble(x -> leftAfter(plus(called, x))))
              .orElseThrow();
      assertEquals(best, chosen[0]);
      called.add(best);
    }
    assertEquals(3, called.size());
  }

  private static List<Double> plus(List<Double> values, double more) {
    List<Double> all = new ArrayList<>(values);
    all.add(more);
    return all;
  }
}
