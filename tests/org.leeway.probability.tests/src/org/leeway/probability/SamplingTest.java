package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.leeway.probability.Laws.declare;
import static org.leeway.probability.Laws.joint;
import static org.leeway.probability.Laws.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
  private static double[][] sample(JointDistribution joint, long seed, long block, int count) {
    double[][] x = new double[joint.dimension()][count];
    joint.sample(RandomStream.of(seed, block), x, count);
    return x;
  }

  /** The quantiles are those that the contract test holds against mpmath. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gamma(shape=0.3, scale=1)",
        "gamma(shape=1, scale=1)",
        "gamma(shape=9, scale=1)",
        "beta(alpha=0.7, beta=3)",
        "beta(alpha=2, beta=5)",
        "weibull(shape=1.5, scale=1)",
        "gev(location=0, scale=1, shape=-0.2)",
        "lognormal(mu=0, sigma=1)"
      })
  void directSamplersFillBothTails(String spec) {
    Distribution law = law(spec);
    double[] samples = new double[3_000_000];
    law.sample(RandomStream.of(11, 0), samples, samples.length);
    for (double p : new double[] {1e-5, 1e-4, 1e-2, 0.3}) {
      double low = law.quantile(p);
      double high = law.inverseSurvival(p);
      double expected = p * samples.length;
      assertEquals(
          expected, Arrays.stream(samples).filter(x -> x < low).count(), 4 * Math.sqrt(expected));
      assertEquals(
          expected, Arrays.stream(samples).filter(x -> x > high).count(), 4 * Math.sqrt(expected));
    }
  }

  @Test
  void samplesOfDependentVariablesMapBackToIndependentNormals() {
    JointDistribution joint =
        declare(
                "C=gamma(mean=A, cov=0.4)",
                "A=lognormal(mean=2, cov=0.5)",
                "B=gumbel(mean=1, sd=1)",
                "D=normal(mean=0, sd=1)",
                "E=normal(mean=0, sd=1)")
            .correlation("A", "B", -0.5)
            .build();
    int count = 50_000;
    double[][] x = sample(joint, 2, 0, count);
    double[][] products = new double[5][5];
    for (int i = 0; i < count; i++) {
      double[] u = {x[0][i], x[1][i], x[2][i], x[3][i], x[4][i]};
      joint.toStandard(u, u);
      for (int k = 0; k < 25; k++) {
        products[k / 5][k % 5] += u[k / 5] * u[k % 5] / count;
      }
    }
    for (int k = 0; k < 25; k++) {
      assertEquals(k / 5 == k % 5 ? 1 : 0, products[k / 5][k % 5], 5 / Math.sqrt(count));
    }
  }

  @Test
  void samplesBernoulliAndConstantVariablesAndLeavesTheRestOfABlock() {
    double[][] x = new double[2][100_001];
    joint("B=bernoulli(p=0.2)", "C=constant(value=3)").sample(RandomStream.of(1, 0), x, 100_000);
    assertEquals(20_000, Arrays.stream(x[0]).sum(), 4 * Math.sqrt(16_000));
    assertEquals(300_000, Arrays.stream(x[1]).sum());
  }

  private static JointDistribution everyDirectSampler() {
    return joint(
        "A=normal(mean=1, cov=0.1, lower=1)",
        "B=lognormal(mean=2, cov=0.3)",
        "C=gumbel(mean=1, sd=2)",
        "D=weibull(mean=3, cov=0.4)",
        "E=gev(mean=1, sd=1, shape=0.1)",
        "F=gamma(shape=0.5, scale=1)",
        "G=beta(alpha=2, beta=3)",
        "H=exponential(mean=2)",
        "I=uniform(min=1, max=2)",
        "J=rayleigh(mean=1)");
  }

  @Test
  void aBlockIsTheSameOnAnyThread() {
    JointDistribution joint = everyDirectSampler();
    int[] serial =
        IntStream.range(0, 64)
            .map(block -> Arrays.deepHashCode(sample(joint, 9, block, 700)))
            .toArray();
    assertArrayEquals(
        serial,
        IntStream.range(0, 64)
            .parallel()
            .map(block -> Arrays.deepHashCode(sample(joint, 9, block, 700)))
            .toArray());
    assertEquals(64, Arrays.stream(serial).distinct().count());
    assertNotEquals(serial[0], Arrays.deepHashCode(sample(joint, 10, 0, 700)));
  }

  /**
   * This says nothing about correctness. It fails if a machine, a JVM or a change of ours would
   * give users other digits for a seed that they have recorded.
   */
  @Test
  void aSeedKeepsItsBits() {
    assertEquals(-313728498, Arrays.deepHashCode(sample(everyDirectSampler(), 2024, 5, 20_000)));
  }
}
