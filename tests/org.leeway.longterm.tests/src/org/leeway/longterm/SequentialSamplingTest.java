package org.leeway.longterm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.site.SiteModel;

class SequentialSamplingTest {
  /** Of the benchmark's blade model, by Gauss's rule in SciPy. */
  private static final double VALUE = 30.33905;

  private static final double PF = 2.15936e-4;

  private static SequentialSettings small(ShortTermLaw law, int runs) {
    return new SequentialSettings(law, 20, 12, 12, runs, 1e-3, 1.01, 1);
  }

  private static SequentialResult solve(SequentialSettings settings, Sampler sampler) {
    return SequentialSampling.solve(
        Plane.problem(), settings, sampler, Workers.SERIAL, Progress.NONE);
  }

  private static double bladeMoment(double[] x, RandomStream stream) {
    double gusts = x[1] * (0.55 + 0.35 * Math.exp(-Math.pow((x[0] - 14) / 6, 2)));
    double steady = 3 + 0.1 * x[0] + 7 * Math.exp(-Math.pow((x[0] - 12) / 5, 2));
    return steady + Math.hypot(0.2, gusts) * (3 + 0.33 * Plane.gumbel(stream));
  }

  @Test
  void itFindsTheExactAnswerFrom2400RunsOfWhichSomeCrash() {
    JointDistribution joint =
        JointDistribution.builder(Families.builtIn())
            .variable("U", DistributionSpec.parse("weibull(shape=2, scale=10)"))
            .variable("sigma", DistributionSpec.parse("lognormal(mean=0.5 + 0.1 * U, cov=0.25)"))
            .build();
    Resistance resistance = Resistance.ofStandardNormals(1, u -> 38 * Math.exp(0.05 * u[0]));
    LongTermProblem problem =
        LongTermProblem.of(SiteModel.of(joint, 600))
            .withResistance(resistance)
            .withRegimes(List.of("operating"), x -> x[0] < 3 || x[0] > 25 ? -1 : 0);
    Sampler sampler =
        Plane.sampler(
            1,
            (x, stream) ->
                stream.nextOpenUniform() < 0.05
                    ? Double.NaN
                    : bladeMoment(x, stream) - 10 - 2 * x[0]);
    SequentialResult result =
        SequentialSampling.solve(
            problem,
            new SequentialSettings(ShortTermLaw.GUMBEL, 20, 40, 40, 2400, 1e-3, 1.01, 1),
            sampler,
            Workers.SERIAL,
            Progress.NONE);
    assertEquals(2400, result.runs());
    assertFalse(result.precise());
    Band value = result.law().annual().returnValue(50);
    Band pf = result.law().annual().failureBand(resistance);
    assertEquals(1, value.value() / VALUE, 0.02);
    assertEquals(0, Math.log(pf.value() / PF), Math.log(2));
    // One repeat cannot show the coverage, only that the width is that of 2,400 Gumbel maxima.
    assertEquals(0.025, (value.upper() - value.lower()) / VALUE, 0.012);
    assertEquals(0.05, result.unsimulated(), 0.04);
    assertTrue(result.seedShare() > 0.5 && result.samplingError() < 0.02);
    assertFalse(result.tail().isHeavier() || result.tail().isLighter());
  }

  @Test
  void theChainGivesTheMomentsOfTheLikelihood() {
    double[] maxima = {9.1, 9.6, 9.9, 10.0, 10.3, 10.4, 10.9, 11.2, 11.9, 13.4};
    SeedFit fit = SeedFit.of(ShortTermLaw.GUMBEL, maxima, RandomStream.of(1, 0));
    // By NumPy, on a grid of 801 by 901 points.
    assertArrayEquals(new double[] {10.1206, -0.0025}, fit.mean(), 0.025);
    double[][] covariance = fit.covarianceAt(Math.exp(fit.mean()[1]));
    assertArrayEquals(new double[] {0.1296, 0.0210}, covariance[0], 0.015);
    assertEquals(0.0776, covariance[1][1], 0.008);
  }

  @Test
  void theDigitsDoNotDependOnTheThreads() {
    SequentialSettings settings = small(ShortTermLaw.GUMBEL, 480);
    SequentialResult serial =
        solve(settings, Plane.sampler(1, (x, stream) -> Plane.gumbel(stream)));
    try (WorkerPool pool = new WorkerPool(3)) {
      SequentialResult parallel =
          SequentialSampling.solve(
              Plane.problem(),
              settings,
              Plane.sampler(1, (x, stream) -> Plane.gumbel(stream)),
              pool,
              Progress.NONE);
      assertEquals(serial.rounds(), parallel.rounds());
    }
  }

  @Test
  void aHeavyTailIsNoticedAndGevFollowsIt() {
    SequentialResult result =
        solve(
            new SequentialSettings(ShortTermLaw.GEV, 60, 12, 12, 720, 1e-3, 1.01, 1),
            Plane.sampler(1, (x, stream) -> Math.expm1(0.25 * Plane.gumbel(stream)) / 0.25));
    assertTrue(result.tail().isHeavier());
    assertEquals(0.25, result.tail().shape(), 0.1);
    assertEquals(
        0.25,
        Numbers.median(
            result.law().integrand().parameters()[2], result.law().integrand().states().weight()),
        0.1);
  }

  @Test
  void whatCannotBeFittedIsRefused() {
    assertThrows(
        LongTermException.class,
        () -> solve(small(ShortTermLaw.GUMBEL, 480), Plane.sampler(1, (x, stream) -> 0)));
    assertThrows(
        LongTermException.class,
        () -> solve(small(ShortTermLaw.GUMBEL, 100), Plane.sampler(1, (x, stream) -> 0)));
  }
}
