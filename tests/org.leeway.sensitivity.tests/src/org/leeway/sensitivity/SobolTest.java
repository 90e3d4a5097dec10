package org.leeway.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;

class SobolTest {
  private static final String NORMAL = "normal(mean=0,sd=1)";
  private static final String ANGLE = "uniform(min=-pi,max=pi)";
  private static final Response ISHIGAMI =
      Responses.of("sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)", ANGLE, ANGLE, ANGLE);

  /** From the closed form: the first-order indices, then the total ones. */
  private static final double[] ISHIGAMI_INDICES = {
    0.313905, 0.442411, 0, 0.557589, 0.442411, 0.243684
  };

  private static Sobol sobol(Response response, long seed) {
    return Sobol.of(response, seed, Workers.SERIAL, Progress.NONE);
  }

  private static Uncertain index(SobolIndices indices, int place, int factors) {
    return place < factors ? indices.first(place) : indices.total(place - factors);
  }

  private static double[] values(SobolIndices indices, int factors) {
    return IntStream.range(0, 2 * factors)
        .mapToDouble(k -> index(indices, k, factors).value())
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void ishigamiIsWithinAHundredth(long seed) {
    SobolIndices indices = sobol(ISHIGAMI, seed).sampleUntil(0.005, 1 << 20);
    assertArrayEquals(ISHIGAMI_INDICES, values(indices, 3), 0.01);
    assertEquals(3.5, indices.mean().value(), 0.01);
    assertEquals(13.844588, indices.variance().value(), 0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {250, 1024})
  void intervalsCoverTheTruth(int samples) {
    int[] covered = new int[6];
    for (int seed = 0; seed < 300; seed++) {
      SobolIndices indices = sobol(ISHIGAMI, seed).sample(samples);
      for (int k = 0; k < 6; k++) {
        Uncertain index = index(indices, k, 3);
        covered[k] +=
            index.lower() <= ISHIGAMI_INDICES[k] && ISHIGAMI_INDICES[k] <= index.upper() ? 1 : 0;
      }
    }
    assertTrue(Arrays.stream(covered).allMatch(n -> n >= 270 && n < 300), Arrays.toString(covered));
  }

  /** Known fault 17. */
  @Test
  void aLargeMeanChangesNothing() {
    double[] plain = values(sobol(Responses.of("x1 + 2*x2", NORMAL, NORMAL), 1).sample(8192), 2);
    double[] raised =
        values(sobol(Responses.of("1e6 + x1 + 2*x2", NORMAL, NORMAL), 1).sample(8192), 2);
    assertArrayEquals(new double[] {0.2, 0.8, 0.2, 0.8}, plain, 0.005);
    assertArrayEquals(plain, raised, 1e-6);
  }

  @Test
  void dependentVariablesShareAnIndexAndUnusedOnesCostNothing() {
    // x1 + x3 has the variance 3, x2 has 1, and x5 has 2 through its unused parent.
    Response response =
        Responses.of(
            "x1 + x2 + x3 + x5",
            Responses.joint(NORMAL, NORMAL, NORMAL, NORMAL, "normal(mean=x4,sd=1)", NORMAL)
                .correlation("x1", "x3", 0.5));
    assertEquals(List.of(List.of("x1", "x3"), List.of("x2"), List.of("x5")), response.factors());
    SobolIndices indices = sobol(response, 1).sample(16384);
    assertArrayEquals(
        new double[] {0.5, 1 / 6.0, 1 / 3.0, 0.5, 1 / 6.0, 1 / 3.0}, values(indices, 3), 0.005);
    assertEquals(5 * 16384, indices.calls());
  }

  @Test
  void sumsOfPartsAreThoseOfTheWhole() {
    PickFreezeSums parts =
        PickFreezeSums.of(new double[] {1}, new double[] {4}, new double[][] {{2}})
            .plus(
                PickFreezeSums.of(
                    new double[] {10, 3}, new double[] {7, 5}, new double[][] {{12, 0}}));
    // About the mean 5, the squares add up to 50; the changes are 1, 2, -3, and yB is -1, 2, 0.
    assertEquals(5, parts.mean(), 1e-14);
    assertEquals(2 * 3 / 50.0, parts.first(0), 1e-14);
    assertEquals(14 / 50.0, parts.total(0), 1e-14);
  }

  @Test
  void threadsChangeNoDigit() {
    try (WorkerPool pool = new WorkerPool(4)) {
      assertArrayEquals(
          values(sobol(ISHIGAMI, 9).sample(10_000), 3),
          values(Sobol.of(ISHIGAMI, 9, pool, Progress.NONE).sample(10_000), 3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(x1 + 3) + x2", "x2/max(x1 + 3, 0)"})
  void oneValueThatIsNotFiniteLeavesNoIndex(String formula) {
    Sobol sobol = sobol(Responses.of(formula, NORMAL, NORMAL), 1);
    assertTrue(
        assertThrows(UndefinedResponseException.class, () -> sobol.sample(8192)).point()[0] <= -3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0*x1 + 0*x2", "sin(x1)^2 + cos(x1)^2 + 0*x2", "1e200*(x1 + x2)"})
  void roundingAndOverflowAreNoVariance(String formula) {
    SobolIndices indices = sobol(Responses.of(formula, NORMAL, NORMAL), 1).sample(256);
    assertFalse(indices.hasVariance());
    assertTrue(Double.isNaN(indices.total(0).value()));
  }

  @Test
  void anInfiniteVarianceNeverSettles() {
    for (int seed = 0; seed < 10; seed++) {
      Sobol sobol = sobol(Responses.of("1/x1 + x2", NORMAL, NORMAL), seed);
      assertFalse(sobol.sampleUntil(0.005, 8192).isVarianceSettled());
    }
  }
}
