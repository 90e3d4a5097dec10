package org.leeway.rare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

/** What every method promises. Expected values are normal tails from SciPy. */
class MethodsTest {
  private static final double TAIL_3 = 1.3498980316e-3;
  private static final double TAIL_4 = 3.1671241833e-5;
  private static final ReliabilityProblem TWO_SIDED = Case.standard(2, "4 - abs(x1 + x2)/sqrt(2)");

  private static List<Object> digits(RareResult result) {
    return List.of(result.pf(), result.cov(), result.calls(), result.levels());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theIntervalCoversTheTruthNineTimesInTen(Method method) {
    ReliabilityProblem problem = Case.standard(2, "3 - abs(x1 + x2)/sqrt(2)");
    int covered = 0;
    double width = 0;
    for (int seed = 1; seed <= 400; seed++) {
      Estimate estimate =
          method.solve(problem, Method.until(0.15).withSeed(seed)).estimate().orElseThrow();
      covered += estimate.interval().orElseThrow().contains(2 * TAIL_3) ? 1 : 0;
      width = Math.max(width, estimate.upper() / estimate.lower());
    }
    assertTrue(covered >= 360, covered + " of 400");
    assertTrue(width < 2, "the interval spans a factor of " + width);
  }

  @Test
  void crossEntropyKeepsARegionInWhichTheMarginFallsLate() {
    ReliabilityProblem problem = Case.standard(2, "min(3 - x1, 50*(3 - x2))");
    for (int seed = 1; seed <= 5; seed++) {
      RareResult result = Method.CROSS_ENTROPY.solve(problem, Method.until(0.05).withSeed(seed));
      assertEquals(1, result.pf().orElseThrow() / (TAIL_3 * (2 - TAIL_3)), 0.2);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theSeedAloneSettlesTheDigits(Method method) {
    SamplingSettings settings = Method.until(0.05).withSeed(7);
    RareResult serial = method.solve(TWO_SIDED, settings);
    assertEquals(Status.OK, serial.status());
    assertEquals(2 * TAIL_4, serial.pf().orElseThrow(), 0.2 * 2 * TAIL_4);
    assertTrue(serial.cov().orElseThrow() <= 0.05);
    try (WorkerPool pool = new WorkerPool(3)) {
      assertEquals(digits(serial), digits(method.solve(TWO_SIDED, settings, pool, Progress.NONE)));
    }
    assertNotEquals(serial.pf(), method.solve(TWO_SIDED, settings.withSeed(8)).pf());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyCallIsCounted(Method method) {
    AtomicLong made = new AtomicLong();
    LimitState counted =
        (x, count, out) -> {
          made.addAndGet(count);
          TWO_SIDED.limitState().evaluate(x, count, out);
        };
    RareResult result =
        method.solve(ReliabilityProblem.of(TWO_SIDED.distribution(), counted), Method.until(0.1));
    assertEquals(made.get(), result.calls());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void exactSamplesAreExact(Method method) {
    for (long samples : new long[] {1, 7, 999, method == Method.DIRECTIONAL ? 5_003 : 120_001}) {
      RareResult result =
          method.solve(Case.standard(2, "3 - x1 - x2"), SamplingSettings.exactly(samples));
      assertEquals(samples, method == Method.AUTO ? result.calls() : result.samples());
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void tooFewSamplesAreNeverOk(Method method) {
    RareResult result = method.solve(TWO_SIDED, SamplingSettings.untilCov(0.001, 30_000));
    assertEquals(Status.TARGET_NOT_REACHED, result.status(), result.message());
    assertTrue(result.calls() < 45_000, result.calls() + " calls");
  }

  /** Case 3 of the known faults. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void whenEverythingFailsTheProbabilityIsOne(Method method) {
    RareResult result = method.solve(Case.standard(1, "x1 - 100"), Method.until(0.05));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(1, result.pf().orElseThrow());
    assertTrue(
        result.warnings().stream().anyMatch(each -> each.kind() == Warning.Kind.MOSTLY_FAILING));
    if (method == Method.SUBSET) {
      assertEquals(List.of(new RareResult.Level(0, 1)), result.levels());
      assertEquals(result.samples(), result.calls());
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void whatNeverFailsHasNoProbability(Method method) {
    for (String g : List.of("1 + x1^2 + x2^2", "exp(x1)", "5")) {
      RareResult result =
          method.solve(Case.standard(2, g), SamplingSettings.untilCov(0.1, 300_000));
      assertNotEquals(Status.OK, result.status(), g);
      assertTrue(result.pf().isEmpty(), g);
      assertFalse(result.message().isEmpty(), g);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void notANumberThatMattersIsNeverAProbability(Method method) {
    for (String g : List.of("ln(x1 - 1)", "sqrt(4.2 - x1) - 0.4", "sqrt(-1 - x1^2)")) {
      RareResult result = method.solve(Case.standard(1, g), Method.until(0.1));
      assertEquals(Status.INVALID, result.status(), g);
      assertTrue(result.estimate().isEmpty(), g);
      assertTrue(
          Double.isNaN(Case.standard(1, g).limitState().value(result.invalidPoint().orElseThrow())),
          g);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void notANumberFarBeyondFailureDoesNotSpoilTheAnswer(Method method) {
    RareResult result = method.solve(Case.standard(1, "sqrt(7 - x1) - 2"), Method.until(0.05));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(TAIL_3, result.pf().orElseThrow(), 0.2 * TAIL_3);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void progressRisesToOneAndCancellingStops(Method method) {
    List<Double> reports = new ArrayList<>();
    method.solve(TWO_SIDED, Method.until(0.03), Workers.SERIAL, watching(reports, 2));
    assertEquals(reports.stream().sorted().toList(), reports);
    assertEquals(1, reports.get(reports.size() - 1));
    assertThrows(
        CancelledException.class,
        () ->
            method.solve(
                TWO_SIDED, Method.until(0.001), Workers.SERIAL, watching(new ArrayList<>(), 1e-9)));
  }

  @ParameterizedTest
  @CsvSource({
    "IMPORTANCE, eight-corners",
    "IMPORTANCE, linear-1e-20",
    "IMPORTANCE, mostly-failing",
    "CROSS_ENTROPY, outside-circle",
    "CROSS_ENTROPY, inside-sphere-30",
    "CROSS_ENTROPY, staircase",
    "CROSS_ENTROPY, linear-1e-20",
    "SUBSET, staircase",
    "SUBSET, resonance",
    "SUBSET, conditional",
    "DIRECTIONAL, hidden-disc",
    "DIRECTIONAL, thin-ring",
    "DIRECTIONAL, two-sided-1e-20"
  })
  void eachMethodSolvesWhatItIsFor(Method method, String name) throws IOException {
    Case known = Case.hard(name);
    RareResult result = method.solve(known.problem(), Method.until(0.1));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(1, result.pf().orElseThrow() / known.pf(), 3.5 * result.cov().orElseThrow());
  }

  @Test
  void importanceSamplingSaysWhenItHasNoDesignPoint() throws IOException {
    RareResult corner =
        Method.IMPORTANCE.solve(Case.standard(2, "max(3 - x1, 3 - x2)"), Method.until(0.05));
    assertEquals(1, corner.pf().orElseThrow() / (TAIL_3 * TAIL_3), 0.2);
    assertEquals(Warning.Kind.KINK, corner.warnings().get(0).kind());
    RareResult discrete =
        Method.IMPORTANCE.solve(Case.hard("rare-fault").problem(), Method.until(0.1));
    assertEquals(Status.NOT_APPLICABLE, discrete.status());
  }

  private static Progress watching(List<Double> reports, double cancelAt) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        reports.add(fraction);
      }

      @Override
      public boolean isCancelled() {
        return !reports.isEmpty() && reports.get(reports.size() - 1) >= cancelAt;
      }
    };
  }
}
