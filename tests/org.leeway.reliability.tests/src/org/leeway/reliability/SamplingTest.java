package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;
import org.leeway.reliability.Warning.Kind;

class SamplingTest {
  /** Phi(-2), the probability of this limit state. */
  private static final double PF = 0.022750131948179195;

  private static final ReliabilityProblem LINEAR = Problems.standard("2 - 0.6*a - 0.8*b");

  enum Method {
    MONTE_CARLO,
    LATIN_HYPERCUBE;

    SamplingResult solve(ReliabilityProblem problem, SamplingSettings settings) {
      return solve(problem, settings, Workers.SERIAL, Progress.NONE);
    }

    SamplingResult solve(
        ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
      return this == MONTE_CARLO
          ? MonteCarlo.solve(problem, settings, workers, progress)
          : LatinHypercube.solve(problem, settings, workers, progress);
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesExactlyTheSamplesAskedFor(Method method) {
    for (long samples : new long[] {1, 31, 33, 1024, 1025, 100_003}) {
      AtomicLong seen = new AtomicLong();
      LimitState counting =
          (x, count, out) -> {
            seen.addAndGet(count);
            LINEAR.limitState().evaluate(x, count, out);
          };
      SamplingResult result =
          method.solve(
              ReliabilityProblem.of(LINEAR.distribution(), counting),
              SamplingSettings.exactly(samples));
      assertEquals(samples, seen.get());
      assertEquals(samples, result.calls());
      assertEquals(Math.min(samples, 16_384), result.histogram().orElseThrow().samples());
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameDigitsOnAnyNumberOfThreads(Method method) {
    SamplingSettings settings = SamplingSettings.untilCov(0.01, 10_000_000).withSeed(7);
    SamplingResult serial = method.solve(LINEAR, settings);
    for (int threads : new int[] {2, 5}) {
      try (WorkerPool pool = new WorkerPool(threads)) {
        SamplingResult parallel = method.solve(LINEAR, settings, pool, Progress.NONE);
        assertEquals(serial.calls(), parallel.calls());
        assertEquals(serial.pf(), parallel.pf());
        assertEquals(serial.cov(), parallel.cov());
        assertArrayEquals(
            serial.histogram().orElseThrow().counts(), parallel.histogram().orElseThrow().counts());
      }
    }
    assertNotEquals(serial.pf(), method.solve(LINEAR, settings.withSeed(8)).pf());
  }

  @ParameterizedTest
  @EnumSource
  void stopsSoonAfterTheTargetCovOrSaysThatItDidNot(Method method) {
    SamplingResult reached =
        method.solve(LINEAR, SamplingSettings.untilCov(0.01, SamplingSettings.MAX_SAMPLES));
    assertEquals(Status.OK, reached.status());
    assertEquals(0.0095, reached.cov().orElseThrow(), 0.0005);
    assertEquals(PF, reached.pf().orElseThrow(), 0.04 * PF);
    assertTrue(reached.history().size() < 60);
    SamplingResult cut = method.solve(LINEAR, SamplingSettings.untilCov(0.01, 5000));
    assertEquals(Status.TARGET_NOT_REACHED, cut.status());
    assertEquals(5000, cut.calls());
    assertEquals(PF, cut.pf().orElseThrow(), 0.4 * PF);
  }

  // 200 repeats of an exact 95 % interval cover fewer than 180 times with probability 0.001.
  @ParameterizedTest
  @CsvSource({
    "MONTE_CARLO, 2 - 0.6*a - 0.8*b, 3000",
    "LATIN_HYPERCUBE, 2 - 0.6*a - 0.8*b, 3000",
    "LATIN_HYPERCUBE, 2 - 0.6*a - 0.8*b, 300",
    "LATIN_HYPERCUBE, 2 - a, 2848"
  })
  void theIntervalCoversTheTruth(Method method, String limitState, long samples) {
    ReliabilityProblem problem = Problems.standard(limitState);
    int covered = 0;
    for (int seed = 0; seed < 200; seed++) {
      Estimate estimate =
          method
              .solve(problem, SamplingSettings.exactly(samples).withSeed(seed))
              .estimate()
              .orElseThrow();
      covered += estimate.interval().orElseThrow().contains(PF) ? 1 : 0;
    }
    assertTrue(covered >= 180, "covered " + covered + " times");
  }

  @Test
  void stratificationNarrowsTheIntervalWhereOneVariableGoverns() {
    ReliabilityProblem problem = Problems.standard("2 - a");
    SamplingSettings settings = SamplingSettings.exactly(64_000);
    double plain = Method.MONTE_CARLO.solve(problem, settings).cov().orElseThrow();
    assertEquals(Math.sqrt((1 - PF) / (PF * 64_000)), plain, 0.002);
    assertTrue(Method.LATIN_HYPERCUBE.solve(problem, settings).cov().orElseThrow() < plain / 5);
  }

  // From scipy.stats.beta.
  @ParameterizedTest
  @CsvSource({
    "3, 1000, 6.190999316495713e-4, 8.742023238478305e-3",
    "800000, 1000000000, 7.982486013096497e-4, 8.01754289459848e-4",
    "5, 1000000000000, 1.6234863901203502e-12, 1.1668332079283763e-11"
  })
  void theIntervalIsClopperAndPearsons(long failures, long samples, double lower, double upper) {
    Estimate estimate = new Checkpoint(new Tally(1, samples, failures, 0, 0, 0), false).estimate();
    assertEquals(lower, estimate.lower(), 1e-5 * lower);
    assertEquals(upper, estimate.upper(), 1e-5 * upper);
  }

  @ParameterizedTest
  @EnumSource
  void givesOnlyABoundWhenNothingFails(Method method) {
    SamplingResult result =
        method.solve(Problems.standard("100 - a"), SamplingSettings.untilCov(0.1, 10_000));
    assertEquals(Status.NO_FAILURES, result.status());
    assertEquals(OptionalDouble.empty(), result.pf());
    assertEquals(OptionalDouble.empty(), result.beta());
    assertEquals(1 - Math.pow(0.05, 1e-4), result.estimate().orElseThrow().upper(), 1e-15);
  }

  @ParameterizedTest
  @EnumSource
  void countsZeroAndMinusInfinityAsFailure(Method method) {
    for (String limitState : List.of("a - 100", "0*a", "-1/(0*a^2)")) {
      SamplingResult result =
          method.solve(Problems.standard(limitState), SamplingSettings.exactly(1000));
      assertEquals(OptionalDouble.of(1), result.pf());
      assertEquals(OptionalDouble.empty(), result.beta());
      assertEquals(Math.pow(0.025, 1e-3), result.estimate().orElseThrow().lower(), 1e-12);
      assertEquals(List.of(Kind.MOSTLY_FAILING), Problems.kinds(result));
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneNaNMakesTheRunInvalidAtTheSamePointOnAnyThreads(Method method) {
    ReliabilityProblem problem = Problems.standard("sqrt(a + 4.2) - b");
    SamplingSettings settings = SamplingSettings.exactly(5_000_000);
    SamplingResult serial = method.solve(problem, settings);
    assertEquals(Status.INVALID, serial.status());
    assertEquals(Optional.empty(), serial.estimate());
    assertTrue(serial.invalidPoint().orElseThrow()[0] < -4.2);
    assertTrue(serial.message().contains("a = -4."), serial.message());
    try (WorkerPool pool = new WorkerPool(3)) {
      SamplingResult parallel = method.solve(problem, settings, pool, Progress.NONE);
      assertEquals(serial.message(), parallel.message());
      assertEquals(serial.calls(), parallel.calls());
    }
  }

  @Test
  void theHistogramPartsFailuresFromSurvivalsAndLeavesOutliersOutside() {
    SamplingResult result =
        Method.MONTE_CARLO.solve(Problems.standard("1 + a/b"), SamplingSettings.exactly(10_000));
    Histogram histogram = result.histogram().orElseThrow();
    int zero = Arrays.binarySearch(histogram.edges(), 0.0);
    assertEquals(
        result.failures(), histogram.below() + Arrays.stream(histogram.counts(), 0, zero).sum());
    assertTrue(histogram.below() > 0 && histogram.above() > 0);
  }

  @ParameterizedTest
  @EnumSource
  void reportsProgressAndCanBeCancelled(Method method) {
    List<Double> reports = new ArrayList<>();
    SamplingSettings settings = SamplingSettings.exactly(100_000);
    method.solve(LINEAR, settings, Workers.SERIAL, Problems.watching(reports, 2));
    assertEquals(reports.stream().sorted().toList(), reports);
    assertEquals(1, reports.get(reports.size() - 1));
    Progress cancelling = Problems.watching(new ArrayList<>(), 0.2);
    assertThrows(
        CancelledException.class, () -> method.solve(LINEAR, settings, Workers.SERIAL, cancelling));
  }

  @Test
  void refusesBadSettings() {
    assertThrows(IllegalArgumentException.class, () -> SamplingSettings.exactly(0));
    assertThrows(IllegalArgumentException.class, () -> SamplingSettings.untilCov(5, 1000));
  }
}
