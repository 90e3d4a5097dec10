package org.leeway.site;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.site.Sites.HOUR;
import static org.leeway.site.Sites.HS;
import static org.leeway.site.Sites.TZ;
import static org.leeway.site.Sites.WIND;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Workers;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.site.internal.summary.ScatterDiagram;

class FitTest {
  private static final int HOURS_IN_25_YEARS = 25 * 8766;

  @Test
  void twentyFiveYearsGiveTheFiftyYearWaveHeightWithinSevenPerCent() {
    SiteModel site = Sites.usualFit().fit(Sites.record(Sites.vanem(1), HOURS_IN_25_YEARS, 1));
    Contour contour = Sites.iform(site, HS, TZ, 50);
    assertEquals(16.75514, contour.largest(0)[0], 0.07 * 16.75514);
    assertEquals(14.63772, contour.largest(1)[1], 0.07 * 14.63772);
    assertEquals(List.of(), site.doubts(50 * SiteModel.YEAR));
    assertTrue(site.doubts(101 * SiteModel.YEAR).get(0).contains("too short"));
  }

  @Test
  void recoversAnExponentiatedWeibullLaw() {
    SiteModel truth =
        SiteModel.of(
            Sites.joint("wave_height=exponentiated_weibull(shape=0.7, scale=0.2, exponent=8)")
                .build(),
            HOUR);
    Distribution law =
        Sites.usualFit()
            .fit(Sites.record(truth, HOURS_IN_25_YEARS, 2))
            .sectors()
            .get(0)
            .joint()
            .variable(0)
            .marginal()
            .orElseThrow();
    double exact = 0.2 * Math.pow(-Math.log(1 - Math.pow(1 - 1 / 438_300.0, 1 / 8.0)), 1 / 0.7);
    assertEquals(exact, law.inverseSurvival(1 / 438_300.0), 0.07 * exact);
  }

  @Test
  void recoversWavesAndTurbulenceGivenTheWind() {
    SiteModel truth =
        SiteModel.of(
            Sites.joint(
                    "wind_speed=weibull(shape=1.708, scale=8.426)",
                    "turbulence=lognormal(mean=0.14 * (0.75 * wind_speed + 3.8), sd=0.196)",
                    "wave_height=weibull(shape=2 + 0.135 * wind_speed, scale=1.8 + 0.1 * wind_speed^1.322)")
                .build(),
            HOUR);
    StateRecord record = Sites.record(truth, 60_000, 3);
    for (int tailPower : new int[] {0, 2}) {
      SiteModel site = FitPlan.conditional(tailPower, Map.of(), Map.of()).fit(record);
      for (String name : List.of(HS, SiteNames.TURBULENCE)) {
        double exact = Sites.iform(truth, WIND, name, 50).upper(25);
        assertEquals(exact, Sites.iform(site, WIND, name, 50).upper(25), 0.07 * exact, name);
      }
    }
  }

  @Test
  void aFittedLocationIsNeverNegative() {
    SiteModel truth =
        SiteModel.of(
            Sites.joint("wave_height=weibull(scale=2.776, shape=1.471, location=-0.2, lower=0)")
                .build(),
            HOUR);
    for (int tailPower = 0; tailPower <= 3; tailPower++) {
      SiteModel site =
          FitPlan.conditional(tailPower, Map.of(HS, "weibull-3"), Map.of())
              .fit(Sites.record(truth, 5000, 4));
      assertTrue(
          site.sectors().get(0).joint().variable(0).marginal().orElseThrow().support().lower()
              >= 0);
    }
  }

  @Test
  void theLowestRanksOfALongRecordKeepTheirDigits() {
    assertEquals(-24, Math.log10(ExponentiatedWeibull.reduced(Math.log(1e-6), 0.25)), 1e-12);
    Distribution law =
        new ExponentiatedWeibull().create(Map.of("shape", 1.0, "scale", 1.0, "exponent", 2.0));
    // The larger of two exponential values.
    assertEquals(2 * Math.exp(-50), law.survival(50), 1e-33);
    assertEquals(1.5, law.mean(), 1e-9);
    assertEquals(2 * (Math.exp(-1) - Math.exp(-2)), law.density(1), 1e-14);
  }

  @Test
  void aFitThatIsNotFiniteGivesNoModel() {
    Map<String, double[]> columns = Sites.columns(Sites.vanem(1), 1000, 1);
    columns.put(
        SiteNames.SHEAR_EXPONENT, IntStream.range(0, 1000).mapToDouble(k -> k * 1e300).toArray());
    StateRecord record = StateRecord.of(columns, Optional.empty(), HOUR, List.of());
    assertThrows(SiteException.class, () -> Sites.usualFit().fit(record));
  }

  @Test
  void sortsStatesIntoSectorsAndTurnsBearingsIntoMisalignment() {
    double[] speed = new double[3600];
    RandomStream.of(1, 0).fillExponential(speed, speed.length, 0, 5);
    double[] from = IntStream.range(0, 3600).mapToDouble(k -> Math.toRadians(k % 360)).toArray();
    Arrays.setAll(speed, k -> speed[k] * (k % 360 >= 330 || k % 360 < 120 ? 2 : 1));
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(WIND, speed);
    columns.put(SiteNames.WIND_DIRECTION, from);
    columns.put(
        SiteNames.WAVE_BEARING,
        IntStream.range(0, 3600)
            .mapToDouble(k -> Math.toRadians((k + 20 + k % 7) % 360))
            .toArray());
    List<Bearings> sectors =
        List.of(
            new Bearings("sea", Math.toRadians(330), Math.toRadians(120)),
            new Bearings("land", Math.toRadians(120), Math.toRadians(330)));
    SiteModel site =
        FitPlan.conditional(0, Map.of(), Map.of())
            .fit(StateRecord.of(columns, Optional.empty(), HOUR, sectors));
    assertEquals(150 / 360.0, site.sector("sea").probability(), 1e-12);
    assertEquals(10, site.sector("sea").joint().variable(0).marginal().orElseThrow().mean(), 0.8);
    assertEquals(5, site.sector("land").joint().variable(0).marginal().orElseThrow().mean(), 0.4);
    assertEquals(
        -23,
        Math.toDegrees(
            ConditionalStates.expected(site, 8).getOrDefault(SiteNames.WAVE_DIRECTION, 0.0)),
        0.5);
    assertThrows(
        SiteException.class,
        () -> StateRecord.of(columns, Optional.empty(), HOUR, sectors.subList(0, 1)));
    StateRecord twelve = StateRecord.of(columns, Optional.empty(), HOUR, Bearings.equal(12));
    assertEquals(300, twelve.values(0, "345-15").length);
    assertEquals(
        3600,
        StateRecord.of(
                columns, Optional.empty(), HOUR, List.of(new Bearings("round", 0, 2 * Math.PI)))
            .values(0, "round")
            .length);
  }

  @Test
  void theLengthOfARecordLeavesOutItsGaps() {
    Map<String, double[]> columns = Sites.columns(Sites.vanem(1), 1000, 1);
    Arrays.fill(columns.getOrDefault(HS, new double[0]), 100, 300, Double.NaN);
    double[] times = IntStream.range(0, 1000).mapToDouble(k -> -3 * HOUR * k).toArray();
    StateRecord record = StateRecord.of(columns, Optional.of(times), HOUR, List.of());
    assertEquals(800 * 3 * HOUR, record.length());
    assertTrue(record.notes().get(0).contains("3 h apart"));
    columns.getOrDefault(HS, new double[0])[7] = 99;
    assertTrue(
        assertThrows(
                SiteException.class,
                () -> StateRecord.of(columns, Optional.empty(), HOUR, List.of()))
            .getMessage()
            .contains("row 8"));
  }

  @Test
  void aRefitDependsOnItsSeedAndNumberAlone() {
    SiteModel site = Sites.usualFit().fit(Sites.record(Sites.vanem(1), 2000, 1));
    double[] state = {5, 8};
    assertEquals(site.refit(1, 3).logDensity(state), site.refit(1, 3).logDensity(state));
    assertNotEquals(site.refit(1, 3).logDensity(state), site.refit(1, 4).logDensity(state));
    assertThrows(SiteException.class, () -> Sites.vanem(1).refit(1, 0));
  }

  @Test
  void aVineRecoversANormalLawAndTransformsBothWays() {
    JointDistribution truth =
        Sites.joint(
                "a=normal(mean=0, sd=1)",
                "b=normal(mean=a, sd=1)",
                "c=normal(mean=-a, sd=0.7)",
                "d=normal(mean=b, sd=1)")
            .build();
    StateRecord record = Sites.record(SiteModel.of(truth, HOUR), 1200, 7);
    for (FitPlan.VineShape shape : FitPlan.VineShape.values()) {
      FitPlan.Outcome outcome = FitPlan.vine(Set.of(shape)).fit(record, Workers.SERIAL);
      Sector sector = outcome.model().sectors().get(0);
      assertFalse(sector.joint().variable(0).isConditional());
      double[][] u = {{0.5, -1}, {-1, 0.3}, {0.2, 1.2}, {1, -0.4}};
      double[][] x = new double[4][2];
      double[][] back = new double[4][2];
      sector.toPhysical(u, x, 2);
      sector.toStandard(x, back, 2);
      IntStream.range(0, 4).forEach(i -> assertArrayEquals(u[i], back[i], 1e-8));
      double[][] fresh =
          Sites.columns(SiteModel.of(truth, HOUR), 500, 8).values().toArray(double[][]::new);
      double[] fitted = new double[500];
      double[] exact = new double[500];
      sector.logDensity(fresh, fitted, 500);
      new Sector("", 1, truth).logDensity(fresh, exact, 500);
      // The Kullback-Leibler divergence; independent variables would give 1.45.
      assertEquals(
          0,
          IntStream.range(0, 500).mapToDouble(k -> exact[k] - fitted[k]).average().orElseThrow(),
          0.1,
          shape.name());
      assertTrue(
          outcome.model().doubts(SiteModel.YEAR).stream()
              .anyMatch(doubt -> doubt.contains("Kernel")));
    }
  }

  @Test
  void lumpedStatesKeepTheWavesAndTheirDamage() {
    ScatterDiagram diagram =
        new ScatterDiagram(
            List.of(WIND, HS, TZ), new double[][] {{3, 3.9, 4}, {1, 2, 5}, {4, 8, 9}});
    assertEquals(3, diagram.cells(Map.of(WIND, 2.0, HS, 1.0)).size());
    Map<String, Double> low = diagram.lumped(Map.of(WIND, 2.0), 3).get(0);
    assertEquals(2 / 3.0, low.getOrDefault("weight", 0.0), 1e-12);
    assertEquals(16 / 3.0, low.getOrDefault(TZ, 0.0), 1e-12);
    assertEquals(
        (1 / 4.0 + 8 / 8.0) / 2, Math.pow(low.getOrDefault(HS, 0.0), 3) / (16 / 3.0), 1e-12);
  }
}
