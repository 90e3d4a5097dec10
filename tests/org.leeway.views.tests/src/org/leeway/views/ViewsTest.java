package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.engine.StepRecord;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;

/** The views on the real steps' results, against closed forms. */
class ViewsTest {
  private static final double PHI_OF_MINUS_2 = 0.022750131948179;
  private static final double PHI_OF_MINUS_1 = 0.158655253931457;

  private static double[] column(Table table, String heading) {
    int column = table.headings().indexOf(heading);
    return table.rows().stream().mapToDouble(row -> row.get(column).value()).toArray();
  }

  private static double[] values(Series series) {
    return IntStream.range(0, series.size()).mapToDouble(series::y).toArray();
  }

  private static Map<String, String> figures(TieRod rod, String step) {
    return rod.section(step, KeyFigures.class, "").items().stream()
        .collect(Collectors.toMap(KeyFigures.Item::label, KeyFigures.Item::value));
  }

  @Test
  void everyResultHasAViewAndNoneThrows() throws IOException {
    TieRod rod = TieRod.with();
    for (StepRecord step : rod.run().steps()) {
      String type = step.result().type();
      assertTrue(
          TieRod.service(ResultViews.class).all().stream()
              .anyMatch(view -> view.resultTypes().contains(type)),
          type);
      assertFalse(
          rod.sections(step.name()).stream()
              .anyMatch(each -> each.title().contains("cannot be shown")),
          type);
    }
  }

  @Test
  void importanceIsTheShareOfTheVarianceLargestFirst() throws IOException {
    Chart chart = TieRod.with().section("FORM", Chart.class, "Importance");
    assertEquals(List.of("S", "R"), chart.x().categories());
    assertArrayEquals(new double[] {64, 36}, values(chart.series().get(0)), 1e-6);
  }

  @Test
  void theDesignPointIsInTheVariablesUnits() throws IOException {
    Table table = TieRod.with().section("FORM", Table.class, "Design point");
    double strength = 300 - 1.6448536269515 * 30;
    double load = 200 + 2.0537489106318 * 40;
    assertEquals("MPa", table.rows().get(0).get(table.headings().indexOf("Unit")).text());
    assertArrayEquals(new double[] {264, 264}, column(table, "Design value"), 1e-4);
    assertArrayEquals(new double[] {strength, load}, column(table, "Characteristic"), 1e-6);
    assertArrayEquals(
        new double[] {strength / 264, 264 / load}, column(table, "Partial factor"), 1e-6);
    assertArrayEquals(new double[] {-0.6, 0.8}, column(table, "α"), 1e-6);
  }

  @Test
  void sensitivitiesArePerShownUnit() throws IOException {
    Table table = TieRod.with().section("FORM", Table.class, "Sensitivities");
    // beta = (300 - 200) / 50, so d/d(mean) = 1/50 and d/d(sd) = -beta sd / 50^2.
    assertArrayEquals(
        new double[] {0.02, -0.024, -0.02, -0.032}, column(table, "dβ per unit"), 1e-6);
    assertArrayEquals(
        new double[] {0.06, -0.0072, -0.04, -0.0128}, column(table, "Change in β for +1 %"), 1e-6);
  }

  @Test
  void aPlaneNeedsNoSecondOrderCorrection() throws IOException {
    Table table = TieRod.with().section("SORM", Table.class, "Second-order");
    assertArrayEquals(new double[] {1, 1, 1, 1}, column(table, "Ratio to FORM"), 1e-5);
  }

  @Test
  void loadCaseSharesAreWeighted() throws IOException {
    Table table = TieRod.with().section("Total", Table.class, "Load cases");
    double storm = 100 * 0.1 * PHI_OF_MINUS_1 / (0.1 * PHI_OF_MINUS_1 + 0.9 * PHI_OF_MINUS_2);
    assertArrayEquals(new double[] {storm, 100 - storm}, column(table, "Share (%)"), 1e-4);
  }

  @Test
  void theVerdictLeadsWithItsTargetAndPeriod() throws IOException {
    TieRod met = TieRod.with();
    assertEquals(Level.GOOD, ((Notice) met.sections("Verdict").get(0)).level());
    assertEquals("0.03634", figures(met, "Verdict").get("Failure probability Pf"));
    assertEquals("1.645", figures(met, "Verdict").get("Target β"));
    assertEquals("1 year", figures(met, "Verdict").get("Reference period"));
    assertEquals(
        Level.BAD,
        TieRod.with("Verdict.pf", "0.01")
            .section("Verdict", Notice.class, "Target not met")
            .level());
  }

  @Test
  void samplingShowsItsIntervalAndAHistogramInTheUnitOfG() throws IOException {
    TieRod rod = TieRod.with();
    assertTrue(
        figures(rod, "Monte Carlo").get("95 % interval of Pf").matches("0\\.0\\d+ to 0\\.0\\d+"));
    assertTrue(rod.section("Monte Carlo", Chart.class, "Convergence").series().get(0).hasBand());
    Chart histogram = rod.section("Monte Carlo", Chart.class, "Histogram");
    Series bins = histogram.series().get(0);
    double sum =
        IntStream.range(0, bins.size())
            .mapToDouble(i -> bins.y(i) * (bins.x(i) + bins.endX(i)) / 2)
            .sum();
    assertEquals("Limit state g (MPa)", histogram.x().title());
    assertEquals(100, sum / Arrays.stream(values(bins)).sum(), 3);
  }

  @Test
  void aBoundIsNeverShownAsAProbability() throws IOException {
    TieRod rod = TieRod.with("load", "1 MPa", "Monte Carlo.samples", "1000");
    assertTrue(rod.sections("Monte Carlo").get(0).title().startsWith("Bound only"));
    assertTrue(figures(rod, "Monte Carlo").get("Failure probability Pf").startsWith("below "));
  }

  @Test
  void aSearchThatFailsShowsThatFirstAndNoFigures() throws IOException {
    TieRod rod = TieRod.with("Margin.formula", "1 + (R / S)^2");
    assertEquals(Level.BAD, ((Notice) rod.sections("FORM").get(0)).level());
    assertFalse(rod.sections("FORM").stream().anyMatch(KeyFigures.class::isInstance));
    assertEquals(1, rod.sections("Verdict").size());
  }

  @Test
  void aSweepIsSortedInItsUnitWithGapsWhereThereIsNoAnswer() throws IOException {
    TieRod rod = TieRod.with("Sweep.values", "72 MPa, -5 MPa, 16 MPa, 40 MPa");
    Chart beta = rod.section("Sweep", Chart.class, "Reliability index");
    assertEquals("scatter (MPa)", beta.x().title());
    assertEquals(-5, beta.series().get(0).x(0));
    assertArrayEquals(
        new double[] {Double.NaN, 100.0 / 34, 2, 100.0 / 78}, values(beta.series().get(0)), 1e-5);
    assertEquals(
        Axis.Scale.LOGARITHMIC,
        rod.section("Sweep", Chart.class, "Failure probability").y().scale());
    assertEquals(1, rod.section("Sweep", Table.class, "Points with no answer").rows().size());
    assertTrue(rod.sections("Sweep").get(0).title().startsWith("Incomplete"));
  }

  @Test
  void theVariablesShowTheValuesOfParameters() throws IOException {
    Table table = TieRod.with("load", "0.25 GPa").section("Variables", Table.class, "Variables");
    assertArrayEquals(new double[] {300, 250}, column(table, "Mean"), 1e-9);
    assertArrayEquals(new double[] {0.1, 0.16}, column(table, "CoV"), 1e-9);
  }
}
