package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.leeway.engine.StepElements;
import org.leeway.model.base.Element;
import org.leeway.model.environment.Analysis;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.environment.OperatingGust;
import org.leeway.model.environment.SeaCondition;
import org.leeway.model.environment.SeaState;
import org.leeway.model.environment.Sector;
import org.leeway.model.environment.Situation;
import org.leeway.model.environment.WindCondition;
import org.leeway.model.io.Library;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ports.DataTable;
import org.leeway.presentation.Table;
import org.leeway.step.Place;
import org.leeway.step.StepResult;

class LoadCasesTest {
  /** From hub height and ten minutes to 10 m and an hour. */
  private static final double TO_SITE = 0.95 * Math.pow(10.0 / 90, 0.14);

  private final Experiment study = new Experiment("x=normal(mean=0,sd=1)");
  private final Environment site = EcoreUtil.copy(Library.site("oc3-spar"));

  private Step step(boolean wired, String... settings) {
    ((Study) study.variables.eContainer()).getModels().add(site);
    List<Step> sources = new ArrayList<>();
    if (wired) {
      sources.add(study.add("site-model", List.of(), "hub-height", "90 m"));
      sources.get(0).getSettings().add(StepElements.link("environment", site));
    }
    Step step = study.add("load-cases", sources, settings);
    step.getSettings().add(StepElements.link("environment", site));
    return step;
  }

  private DataTable table(String... settings) {
    return DataTable.fromData(study.run(step(true, settings)).data());
  }

  private static double[] values(DataTable table, String name) {
    return table.column(name, Place.STEP).values();
  }

  private LoadCase add(String name, String first, String last) {
    LoadCase added = EnvironmentFactory.eINSTANCE.createLoadCase();
    added.setName(name);
    added.setWindSpeed(first);
    added.setLastWindSpeed(last);
    added.setSeeds("1");
    site.getLoadCases().add(added);
    return added;
  }

  /** Okpokparoro and Sriramula (2021); two of its periods are rounded the wrong way. */
  @Test
  void theNormalSeasAreThoseOfTable2() {
    DataTable table = table("cases", "DLC 1.3", "seeds", "1");
    assertArrayEquals(
        new double[] {1.94, 2.19, 2.47, 2.77, 3.10, 3.44, 3.81, 4.19, 4.58, 4.99, 5.42},
        values(table, "wave_height"),
        0.00501);
    assertArrayEquals(
        new double[] {9.73, 9.76, 9.83, 9.93, 10.06, 10.21, 10.37, 10.54, 10.72, 10.91, 11.11},
        values(table, "peak_period"),
        0.01);
    // ETM at 12 m/s: 2 * 0.14 * (0.072 * (10 / 2 + 3) * (12 / 2 - 4) + 10) = 3.12256 m/s.
    assertEquals(3.12256 / 12, values(table, "turbulence_intensity")[4], 1e-12);
    assertEquals(above(11) - above(13), values(table, "probability")[4], 1e-9);
  }

  private static double above(double speed) {
    return Math.exp(-Math.pow(speed * TO_SITE / 8.426, 1.708));
  }

  /** The paper's Table 3, and its 66, 66 and 24 by 6 runs. */
  @Test
  void theUltimateCasesAreThoseOfTable3() {
    StepResult result = study.run(step(true));
    DataTable table = DataTable.fromData(result.data());
    assertEquals(276, table.rows());
    assertEquals(276, DoubleStream.of(values(table, "seed")).distinct().count());
    List<String> names =
        List.of(
            "case",
            "wind_speed",
            "turbulence_intensity",
            "shear_exponent",
            "wave_height",
            "peak_period",
            "wave_direction",
            "current_speed",
            "parked",
            "duration",
            "load_factor",
            "weight");
    assertArrayEquals(
        new double[] {1.6, 4, 0.14 * 8.6 / 4, 0.14, 8.52, 12.45, 0, 0.6, 0, 3600, 1.35, 0},
        names.stream().mapToDouble(name -> values(table, name)[66]).toArray(),
        1e-9);
    assertArrayEquals(
        new double[] {6.1, 41, 0.11, 0.11, 8.52, 12.45, Math.toRadians(345), 1.2, 1, 3600, 1.35, 0},
        names.stream().mapToDouble(name -> values(table, name)[275]).toArray(),
        1e-9);
    List<Table> shown = Experiment.sections(result, Table.class);
    assertEquals(List.of(3, 46), shown.stream().limit(2).map(each -> each.rows().size()).toList());
  }

  @Test
  void aRunKeepsItsSeedWhateverElseIsAskedFor() {
    double[] all = values(table(), "seed");
    double[] some = values(table("cases", "DLC 1.6a", "seeds", "2"), "seed");
    assertArrayEquals(
        new double[] {all[66], all[67], all[72]}, new double[] {some[0], some[1], some[2]});
  }

  @Test
  void theOperatingGustFollowsTheStandard() {
    OperatingGust gust = EnvironmentFactory.eINSTANCE.createOperatingGust();
    gust.setName("EOG");
    gust.setTime("20 s");
    site.getGusts().add(gust);
    LoadCase loss = add("DLC 2.3", "11.4 m/s", "41.4 m/s");
    loss.setWindSpeedStep("30 m/s");
    loss.setSituation(Situation.GRID_LOSS);
    loss.setGridLossTime("22.45 s");
    loss.setWindCondition(WindCondition.STEADY);
    loss.setGust(gust);
    DataTable table = table("cases", "DLC 2.3", "rotor-diameter", "126 m");
    assertArrayEquals(
        new double[] {3.3 * 0.14 * (0.75 * 11.4 + 5.6) / 1.3, 1.35 * (1.12 * 41 - 41.4)},
        values(table, "gust_speed"),
        1e-9);
    assertArrayEquals(
        new double[] {0, 1, 22.45, 20, 10.5, 1.1},
        List.of(
                "turbulence_intensity",
                "grid_loss",
                "grid_loss_time",
                "gust_time",
                "gust_duration",
                "load_factor")
            .stream()
            .mapToDouble(name -> values(table, name)[0])
            .toArray());
  }

  /** In closed form from the Weibull laws: beta = 4.583934, and the wind's own score is 0.3286. */
  @Test
  void theSevereSeaIsOnTheContourWithOneSectorOrTwo() {
    add("Severe", "12 m/s", null).setSeaCondition(SeaCondition.SEVERE);
    assertEquals(7.8405, values(table("cases", "Severe"), "wave_height")[0], 1e-3);
    for (String from : List.of("0 deg", "180 deg")) {
      Sector half = EnvironmentFactory.eINSTANCE.createSector();
      half.setName(from);
      half.setFrom(from);
      half.setTo(from.equals("0 deg") ? "180 deg" : "360 deg");
      half.setProbability("50 %");
      half.setJointModel(EcoreUtil.copy(site.getJointModel()));
      EcoreUtil.getAllContents(List.of(half))
          .forEachRemaining(
              each -> {
                if (each instanceof Element element) {
                  element.setId(null);
                }
              });
      site.getSectors().add(half);
    }
    site.getSectors()
        .get(1)
        .getJointModel()
        .getDistribution()
        .getVariables()
        .get(1)
        .getArguments()
        .get(1)
        .setValue("5 m");
    assertEquals(11.1264, values(table("cases", "Severe"), "wave_height")[0], 1e-3);
  }

  @Test
  void aFatigueCaseKeepsTheMomentsOfTheWavesAndFeedsTheLifetimeSum() {
    LoadCase fatigue = add("DLC 1.2", "4 m/s", "24 m/s");
    fatigue.setAnalysis(Analysis.FATIGUE);
    fatigue.setLastMisalignment("360 deg");
    fatigue.setMisalignmentStep("180 deg");
    Step cases = step(true, "cases", "DLC 1.2, DLC 1.3");
    DataTable table = DataTable.fromData(study.run(cases).data());
    assertEquals(66 + 11 * 9 * 2, table.rows());
    double[] weights = values(table, "weight");
    double[] heights = values(table, "wave_height");
    double[] speeds = values(table, "wind_speed");
    double fourth =
        IntStream.range(0, table.rows())
            .filter(row -> speeds[row] == 12)
            .mapToDouble(row -> weights[row] * Math.pow(heights[row], 4))
            .sum();
    // E[Hs^4] = scale^4 Gamma(1 + 4 / shape); the mean sea alone gives 92.06.
    assertEquals(165.35, fourth / (above(11) - above(13)), 1.7);

    Step life =
        study.add(
            "lifetime-fatigue",
            List.of(study.evaluate(cases, "1e-6")),
            "column",
            "y",
            "by",
            "bin",
            "probability",
            "weight",
            "life",
            "6e8 s");
    assertEquals(above(3) - above(25), study.run(life).data().number("damage"), 1e-9);
  }

  @Test
  void listedStatesGiveTheirOwnWeightsOrAreInterpolated() {
    site.setJointModel(null);
    site.getLoadCases().clear();
    for (String[] cells :
        new String[][] {{"8", "1", "30"}, {"8", "3", "10"}, {"12", "3.5", "60"}}) {
      SeaState state = EnvironmentFactory.eINSTANCE.createSeaState();
      state.setName("State " + site.getSeaStates().size());
      state.setWindSpeed(cells[0] + " m/s");
      state.setWaveHeight(cells[1] + " m");
      state.setPeakPeriod("8 s");
      state.setProbability(cells[2] + " %");
      site.getSeaStates().add(state);
    }
    add("Fatigue", "8 m/s", "12 m/s").setAnalysis(Analysis.FATIGUE);
    LoadCase ultimate = add("Ultimate", "10 m/s", null);
    DataTable table = DataTable.fromData(study.run(step(false)).data());
    assertArrayEquals(new double[] {0.3, 0.1, 0.6, 0}, values(table, "weight"), 1e-12);
    assertArrayEquals(new double[] {1, 3, 3.5, 2.5}, values(table, "wave_height"), 1e-12);
    assertArrayEquals(new double[] {1, 1, 1, 2}, values(table, "case"));
    ultimate.setWindSpeed("20 m/s");
    assertTrue(study.problems().contains("no sea state near 20 m/s"), study.problems());
  }

  @Test
  void faultsAreFoundBeforeAnythingRuns() {
    step(false, "cases", "DLC 1.3");
    step(false, "cases", "DLC 9");
    add("Uneven", "4 m/s", "25 m/s");
    step(true, "cases", "Uneven");
    for (String wanted : List.of("Wire a Site model", "Choose from: DLC 1.3", "has 10.5 steps")) {
      assertTrue(study.problems().contains(wanted), study.problems());
    }
  }
}
