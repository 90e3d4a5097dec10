package org.leeway.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/** Kernel densities against SciPy 1.18 and sums of normal laws. */
class KernelDensityTest {
  private static double sum(double[] values, DoubleUnaryOperator term) {
    return Arrays.stream(values).map(term).average().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.1318414500217195, 0.05240310236335663",
    "4, 0.263051184644894, 0.4995996836071103",
    "6.5, 0.06057672121786259, 0.9547419552634445"
  })
  void itAgreesWithGaussianKde(double x, double density, double cdf) {
    Distribution law = KernelDensity.of(Sample.of(Draws.FORTY), 0.4, Support.ALL);
    assertEquals(density, law.density(x), 1e-5 * density);
    assertEquals(cdf, law.cdf(x), 1e-8);
    assertEquals(x, law.quantile(cdf), 1e-7);
  }

  @Test
  void theBandwidthAndMomentsFollowFromTheSample() {
    Sample sample = Sample.of(Draws.FORTY);
    assertEquals(2.405, sample.quantile(0.1), 1e-12);
    assertEquals(0.5720061791442397, KernelDensity.silvermanBandwidth(sample), 1e-12);
    Distribution law = KernelDensity.of(sample, 0.4, Support.ALL);
    assertEquals(4.068175, law.mean(), 1e-10);
    assertEquals(Math.hypot(1.3124190239306195, 0.4), law.sd(), 1e-10);
  }

  @Test
  void oneKernelIsANormalLawAndAtABoundHalfOfOne() {
    Draws.assertSameLaw(
        Draws.law("normal(mean=3e8, sd=2e7)"),
        KernelDensity.of(Sample.of(3e8), 2e7, Support.ALL),
        20,
        1e-7);
    double endless = Double.POSITIVE_INFINITY;
    Draws.assertSameLaw(
        Draws.law("normal(mean=0, sd=2, lower=0)"),
        KernelDensity.of(Sample.of(0), 2, new Support(0, endless)),
        9,
        1e-6);
    Draws.assertSameLaw(
        Draws.law("normal(mean=0, sd=2, upper=0)"),
        KernelDensity.of(Sample.of(0), 2, new Support(-endless, 0)),
        9,
        1e-6);
  }

  @Test
  void evenValuesBetweenTwoBoundsStayEven() {
    Distribution law = KernelDensity.of(Sample.of(2.25, 2.75), 0.9, new Support(2, 3));
    Draws.assertSameLaw(Draws.law("uniform(min=2, max=3)"), law, 5, 1e-6);
    assertEquals(2, law.quantile(0));
    assertEquals(0, law.survival(3));
    assertEquals(Double.NaN, law.quantile(1.5));
    assertEquals(Double.NaN, law.cdf(Double.NaN));
  }

  @Test
  void aLargeSampleIsBinnedWithLittleLoss() {
    Sample sample = Draws.of("lognormal(mu=0, sigma=1)", 20_000, 1);
    double width = KernelDensity.silvermanBandwidth(sample);
    Distribution law = KernelDensity.of(sample, width, Support.ALL);
    for (double x : new double[] {0, 0.5, 2, 10, sample.max() + 3 * width}) {
      double exact = sum(sample.values, value -> StandardNormal.survival((x - value) / width));
      assertEquals(exact, law.survival(x), 2e-4 * exact);
    }
  }

  @Test
  void aGapHoldsNoProbability() {
    Distribution law =
        KernelDensity.of(
            Sample.weighted(new double[] {0, 1e6}, new double[] {3, 1}), 1, Support.ALL);
    assertEquals(0.75, law.cdf(5e5), 1e-12);
    assertEquals(0, law.quantile(0.375), 1e-6);
    assertEquals(1e6, law.quantile(0.875), 1e-6);
    Draws.assertRefused(
        () -> KernelDensity.of(Sample.of(-1, 1), 1, new Support(0, 9)), "outside the bounds");
  }
}
