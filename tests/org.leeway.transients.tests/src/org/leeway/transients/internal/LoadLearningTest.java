package org.leeway.transients.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.transients.internal.LoadLearning.Case;

class LoadLearningTest {
  private static final double[] SECTOR_MEANS = {0, 0.5};
  private static final double[] SECTOR_WEIGHTS = {0.7, 0.3};
  private static final double[] EVENT_WEIGHTS = {0.999, 0.001};

  /** The load is a + b + 3 event, and a ripple that no surrogate can follow. */
  private static double load(int event, double[] x) {
    return x[0] + x[1] + 3 * event + 0.6 * Math.sin(1000 * x[1]);
  }

  private static List<List<Case>> events() {
    return Arrays.stream(EVENT_WEIGHTS)
        .mapToObj(
            event ->
                IntStream.range(0, 2)
                    .mapToObj(
                        sector ->
                            new Case(
                                event * SECTOR_WEIGHTS[sector],
                                JointDistribution.builder(Families.builtIn())
                                    .variable(
                                        "a",
                                        DistributionSpec.parse(
                                            "normal(mean=" + SECTOR_MEANS[sector] + ", sd=1)"))
                                    .variable("b", DistributionSpec.parse("normal(mean=0, sd=1)"))
                                    .variable("R", DistributionSpec.parse("normal(mean=14, sd=2)"))
                                    .build()))
                    .toList())
        .toList();
  }

  /** The ripple is so fast that its phase is uniform, and independent of the rest. */
  private static double exact(int event, int sector) {
    return EVENT_WEIGHTS[event]
        * SECTOR_WEIGHTS[sector]
        * IntStream.range(0, 64)
            .mapToDouble(
                k ->
                    StandardNormal.cdf(
                        (SECTOR_MEANS[sector] + 3 * event + 0.6 * Math.sin(Math.PI * k / 32) - 14)
                            / Math.sqrt(6)))
            .average()
            .orElseThrow();
  }

  @Test
  void aRoughLoadGivesTheExactProbabilityOfEachCase() {
    LoadLearning.Result found =
        new LoadLearning(0.07, 80, 1000, 60, 1)
            .solve(
                events(),
                "R",
                (event, points) -> points.stream().mapToDouble(x -> load(event, x)).toArray(),
                Workers.SERIAL,
                Progress.NONE);
    double total = exact(0, 0) + exact(0, 1) + exact(1, 0) + exact(1, 1);
    assertTrue(found.total().cov() <= 0.07);
    assertEquals(total, found.total().value(), 3 * 0.07 * total);
    for (int k = 0; k < 4; k++) {
      assertEquals(
          exact(k / 2, k % 2),
          found.cases().get(k / 2).get(k % 2).value(),
          0.4 * exact(k / 2, k % 2),
          "case " + k);
    }
  }

  @Test
  void failedRunsAreCountedAndTheAnswerDoesNotDependOnTheThreads() {
    LoadLearning.Loads loads =
        (event, points) ->
            points.stream()
                .mapToDouble(x -> Math.sin(5000 * x[0]) > 0.9 ? Double.NaN : load(event, x))
                .toArray();
    LoadLearning learning = new LoadLearning(0.01, 0, 120, 42, 2);
    LoadLearning.Result serial =
        learning.solve(events(), "R", loads, Workers.SERIAL, Progress.NONE);
    assertTrue(serial.lost() > 0);
    assertEquals(120, serial.runs(), 1);
    Workers backwards =
        new Workers() {
          @Override
          public int threads() {
            return 2;
          }

          @Override
          public void forEach(int count, IntConsumer task) {
            IntStream.range(0, count).forEach(k -> task.accept(count - 1 - k));
          }
        };
    assertEquals(
        serial.total(), learning.solve(events(), "R", loads, backwards, Progress.NONE).total());
  }
}
