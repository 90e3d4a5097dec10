package org.leeway.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;

/** Propagation against closed forms. */
class PropagationTest {
  private static final JointDistribution JOINT =
      JointDistribution.builder(Families.builtIn())
          .variable("a", DistributionSpec.parse("exponential(mean=1)"))
          .variable("b", DistributionSpec.parse("exponential(mean=1)"))
          .build();

  private static Propagation run(
      String formula, double tolerance, int most, long seed, Workers workers) {
    CompiledFormula compiled =
        CompiledFormula.compile(
            Formula.parse(formula), Scope.builder().input("a").input("b").build());
    return Propagation.run(JOINT, compiled, tolerance, most, seed, workers, Progress.NONE);
  }

  private static RunningMoments moments(double... values) {
    RunningMoments moments = new RunningMoments();
    Arrays.stream(values).forEach(moments::add);
    return moments;
  }

  @Test
  void theMomentsKeepTheirDigitsAboutALargeMean() {
    // A Bernoulli law with p = 1/4.
    RunningMoments moments = moments(1e12, 1e12 + 1, 1e12, 1e12);
    assertEquals(0.5, moments.sd(), 1e-14);
    assertEquals(2 / Math.sqrt(3), moments.skewness(), 1e-14);
    assertEquals(7.0 / 3, moments.kurtosis(), 1e-14);
  }

  /** The sum is a gamma law with the mean 2, the variance 2 and the kurtosis 6. */
  @Test
  void theIntervalsCoverTheTruth() {
    int means = 0;
    int sds = 0;
    for (int seed = 0; seed < 400; seed++) {
      RunningMoments moments = moments(run("a + b", 0, 4000, seed, Workers.SERIAL).values());
      means += Math.abs(moments.mean() - 2) <= moments.meanError() ? 1 : 0;
      sds += Math.abs(moments.sd() - Math.sqrt(2)) <= moments.sdError() ? 1 : 0;
    }
    assertEquals(380, means, 13);
    assertEquals(380, sds, 13);
  }

  @Test
  void itStopsAtTheToleranceWithTheSameDigitsOnAnyThreads() {
    // The sd's error is 1.96 sqrt(5 / 4n), which needs 192,000 samples.
    Propagation serial = run("a + b", 0.005, 10_000_000, 1, Workers.SERIAL);
    assertEquals(262_144, serial.size());
    try (WorkerPool pool = new WorkerPool(3)) {
      assertArrayEquals(serial.values(), run("a + b", 0.005, 10_000_000, 1, pool).values());
    }
    double[][] points = serial.points(1000, 3000);
    assertEquals(serial.values()[2999], points[0][1999] + points[1][1999]);
  }

  @Test
  void anInfiniteVarianceNeverSettlesAndNaNStopsAtOnce() {
    assertTrue(
        moments(run("a / b", 0.02, 300_000, 1, Workers.SERIAL).values()).relativeError() > 0.1);
    assertEquals(65_536, run("sqrt(a - b)", 0, 10_000_000, 1, Workers.SERIAL).size());
  }
}
