package org.leeway.site;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.site.Sites.HOUR;
import static org.leeway.site.Sites.HS;
import static org.leeway.site.Sites.TZ;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;
import org.leeway.site.ContourPlan.Method;
import org.leeway.site.internal.summary.ShortTermFractile;

class ContourTest {
  private static final double FIFTY_YEARS = 50 * SiteModel.YEAR;

  /** The radius for one hour in 50 years. */
  private static final double BETA = 4.583934;

  @Test
  void iformGivesThePublishedModelsValues() {
    SiteModel site = Sites.vanem(3);
    ContourPlan plan = ContourPlan.of(HS, TZ, Method.IFORM, FIFTY_YEARS);
    assertEquals(6.844627e-6, plan.exceedance(site), 1e-12);
    assertEquals(4.348787, plan.radius(site), 1e-6);
    Contour contour = plan.draw(site);
    assertArrayEquals(new double[] {15.83013, 13.69724}, contour.largest(0), 1e-5);
    assertEquals(14.22728, contour.largest(1)[1], 5e-4);
    assertEquals(3.05257, contour.values(0)[90], 1e-5);
    assertEquals(12.16011, contour.values(1)[90], 1e-5);
    assertEquals(0.88966, contour.least(0), 1e-5);
    assertEquals(4.74110, contour.values(1)[180], 1e-5);
    assertEquals(2.53779, contour.least(1), 5e-4);
    Contour hourly = Sites.iform(Sites.vanem(1), HS, TZ, 50);
    assertEquals(16.75514, hourly.largest(0)[0], 1e-5);
    assertEquals(14.63772, hourly.largest(1)[1], 5e-4);
  }

  @Test
  void givesExactlyTheDesignConditionsAskedForWithEitherAxisOrder() {
    for (Contour contour :
        List.of(Sites.iform(Sites.vanem(3), HS, TZ, 25), Sites.iform(Sites.vanem(3), TZ, HS, 25))) {
      for (int count = 1; count <= 12; count++) {
        assertEquals(
            count, contour.designStates(count).stream().map(Arrays::toString).distinct().count());
      }
      double[] top =
          contour.designStates(5).stream()
              .max(Comparator.comparingDouble(state -> state[0]))
              .orElseThrow();
      assertArrayEquals(new double[] {15.2324, 13.4482}, top, 1e-4);
    }
    Contour contour = Sites.iform(Sites.vanem(3), TZ, HS, 50);
    assertArrayEquals(
        new double[] {6, 9, 12},
        contour.designStates(3, 6, 12).stream().mapToDouble(state -> state[1]).toArray(),
        1e-12);
    assertThrows(SiteException.class, () -> contour.designStates(3, 20, 30));
  }

  @Test
  void isormLeavesTheProbabilityOutsideAllOfTheContour() {
    SiteModel site = SiteModel.of(Sites.vanem(1).sectors(), HOUR);
    Contour contour = ContourPlan.of(HS, TZ, Method.ISORM, 100 * HOUR).draw(site);
    double[][] x = Sites.columns(site, 40_000, 3).values().toArray(double[][]::new);
    // 400 are expected, with a standard deviation of 20.
    assertEquals(
        400,
        IntStream.range(0, 40_000).filter(k -> !contour.contains(x[0][k], x[1][k])).count(),
        70);
  }

  @Test
  void everyMethodFindsTheEllipseOfTwoCorrelatedNormals() {
    SiteModel site =
        SiteModel.of(
            Sites.joint("a=normal(mean=0, sd=1)", "b=normal(mean=0, sd=10)")
                .correlation("a", "b", 0.6)
                .build(),
            HOUR);
    for (Method method : List.of(Method.IFORM, Method.DS)) {
      Contour contour =
          new ContourPlan("b", "a", method, FIFTY_YEARS, Optional.empty(), 120, 100_000, 1)
              .draw(site);
      assertOnEllipse(contour, 10, 1, 0.6, method == Method.DS ? 0.01 : 1e-6);
    }
  }

  @Test
  void integratesOutTheVariablesThatAreNotDrawn() {
    // b and c have the variances 2 and 6, and the covariance 3.
    SiteModel site =
        SiteModel.of(
            Sites.joint(
                    "a=normal(mean=0, sd=1)",
                    "b=normal(mean=a, sd=1)",
                    "c=normal(mean=a + b, sd=1)")
                .build(),
            HOUR);
    Contour contour = Sites.iform(site, "b", "c", 50);
    assertOnEllipse(contour, Math.sqrt(2), Math.sqrt(6), 3 / Math.sqrt(12), 1e-5);
    // Regressing a on b and c gives E[a | b, c] = c / 3.
    contour.designStates(3).forEach(state -> assertEquals(state[2] / 3, state[0], 1e-4));
    assertOnEllipse(Sites.iform(site, "a", "c", 50), 1, Math.sqrt(6), 2 / Math.sqrt(6), 1e-4);
  }

  @Test
  void sumsTheSectorsOrCountsOnlyOnesShareOfTheStates() {
    SiteModel site =
        SiteModel.of(
            List.of(
                new Sector(
                    "sea",
                    0.25,
                    Sites.joint("a=exponential(mean=2)", "b=normal(mean=a, sd=1)").build()),
                new Sector(
                    "land",
                    0.75,
                    Sites.joint("a=exponential(mean=1)", "b=normal(mean=a, sd=1)").build())),
            HOUR);
    double top = Sites.iform(site, "a", "b", 0.01).largest(0)[0];
    assertEquals(1 / 87.66, 0.25 * Math.exp(-top / 2) + 0.75 * Math.exp(-top), 1e-9);
    ContourPlan sea =
        new ContourPlan("a", "b", Method.IFORM, FIFTY_YEARS, Optional.of("sea"), 36, 0, 1);
    assertEquals(2 * Math.log(0.25 * 50 * 8766), sea.draw(site).largest(0)[0], 1e-8);
  }

  @Test
  void aModelWithoutALawOnTheContourGivesNone() {
    SiteModel site =
        SiteModel.of(
            Sites.joint(
                    "wave_height=weibull(scale=2.776, shape=1.471)",
                    "b=lognormal(mu=1, sigma=1 - wave_height / 10)")
                .build(),
            HOUR);
    for (Method method : Method.values()) {
      SiteException fault =
          assertThrows(
              SiteException.class, () -> ContourPlan.of(HS, "b", method, FIFTY_YEARS).draw(site));
      assertTrue(fault.getMessage().contains("sigma"), fault.getMessage());
    }
  }

  @Test
  void theBandHasTheScatterOfAFittedTop() {
    FitPlan plan = FitPlan.conditional(0, Map.of(HS, "lognormal"), Map.of());
    SiteModel truth =
        SiteModel.of(
            Sites.joint(
                    "wave_height=lognormal(median=1, sigma=0.4)",
                    "zero_crossing_period=lognormal(median=4 + wave_height, sigma=0.1)")
                .build(),
            HOUR);
    SiteModel site = plan.fit(Sites.record(truth, 3000, 5));
    ContourPlan drawn = ContourPlan.of(HS, TZ, Method.IFORM, FIFTY_YEARS);
    ContourBand band =
        ContourBand.of(site, drawn, 100, Workers.SERIAL, Progress.NONE).orElseThrow();
    // The logarithm of a lognormal fractile has the variance sigma^2 (1 + beta^2 / 2) / n.
    double width = 2 * 1.96 * 0.4 * Math.sqrt((1 + BETA * BETA / 2) / 3000);
    assertEquals(width, Math.log(band.largest()[0][1] / band.largest()[0][0]), 0.4 * width);
    Contour contour = drawn.draw(site);
    assertTrue(contour.contains(band.inner()[0][40], band.inner()[1][40]));
    assertFalse(contour.contains(band.outer()[0][40], band.outer()[1][40]));
  }

  @Test
  void shortTermFractilesScaleFromARunToAState() {
    double[] maxima = new double[20_000];
    RandomStream.of(1, 0).fillGumbel(maxima, maxima.length, 10, 2);
    double exact = 10 + 2 * Math.log(6) - 2 * Math.log(-Math.log(0.9));
    for (ShortTermFractile found :
        List.of(
            ShortTermFractile.gumbel(maxima, 0.9, 6),
            ShortTermFractile.empirical(maxima, 0.9, 6))) {
      assertEquals(exact, found.value(), found.upper() - found.lower());
      assertTrue(found.upper() - found.lower() < 0.5);
    }
    assertEquals(
        Double.NaN, ShortTermFractile.empirical(Arrays.copyOf(maxima, 20), 0.99, 1).value());
    assertEquals(Double.NaN, ShortTermFractile.gumbel(Arrays.copyOf(maxima, 2), 0.5, 1).value());
  }

  private static void assertOnEllipse(
      Contour contour, double sdX, double sdY, double rho, double tolerance) {
    double[] x = contour.values(0);
    double[] y = contour.values(1);
    for (int k = 0; k < x.length; k++) {
      assertEquals(
          BETA,
          Math.hypot(x[k] / sdX, (y[k] / sdY - rho * x[k] / sdX) / Math.sqrt(1 - rho * rho)),
          tolerance * BETA,
          "point " + k);
    }
  }
}
