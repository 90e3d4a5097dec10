package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepElements;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.MetoceanQuantity;
import org.leeway.model.environment.RecordColumn;
import org.leeway.model.environment.SiteRecord;
import org.leeway.model.io.Library;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ports.DataTable;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.testing.Shared;

class SiteStepsTest {
  private static Step northSea(Experiment study, String... settings) {
    Step site = study.add("site-model", List.of(), settings);
    site.getSettings().add(StepElements.link("environment", Library.site("oc3-spar")));
    return site;
  }

  private static double[] column(Data table, String name) {
    return DataTable.fromData(table).find(name).orElseThrow().values();
  }

  @Test
  void theLibrarySiteGivesTableTwoOfOkpokparoroAndSriramula() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    Data states =
        study.run(study.add("sea-states", List.of(northSea(study, "hub-height", "90 m")))).data();
    assertArrayEquals(
        new double[] {1.94, 2.19, 2.47, 2.77, 3.10, 3.44, 3.81, 4.19, 4.58, 4.99, 5.42},
        column(states, "wave_height"),
        0.01);
    assertArrayEquals(
        new double[] {9.73, 9.76, 9.83, 9.93, 10.06, 10.21, 10.37, 10.54, 10.72, 10.91, 11.11},
        column(states, "peak_period"),
        0.01);
    assertEquals(3.0975, column(states, "wave_height")[4], 1e-4);
    assertEquals(10.0631, column(states, "peak_period")[4], 1e-4);
    DoubleUnaryOperator above =
        hub -> Math.exp(-Math.pow(0.95 * hub * Math.pow(10 / 90.0, 0.14) / 8.426, 1.708));
    assertEquals(
        above.applyAsDouble(3) - above.applyAsDouble(5), column(states, "weight")[0], 1e-7);
  }

  @Test
  void aWindAtAStatedHeightNeedsTheHubs() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    northSea(study);
    assertTrue(study.problems().contains("Give the hub height"), study.problems());
  }

  @Test
  void aNegativeLocationOfTheWaveHeightIsNamedBeforeAnyRun() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    Environment site = Library.site("oc3-spar");
    var location = UncertaintyFactory.eINSTANCE.createArgument();
    location.setName("location");
    location.setValue("-0.2 m");
    site.getJointModel().getRoles().get(1).getVariable().getArguments().add(location);
    study
        .add("site-model", List.of(), "hub-height", "90 m")
        .getSettings()
        .add(StepElements.link("environment", site));
    assertTrue(
        study.problems().contains("negative location lets the wave height"), study.problems());
  }

  @Test
  void theBlythStatesBecomeATable() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    Step listed = study.add("listed-states", List.of(), "hub-height", "90 m");
    listed.getSettings().add(StepElements.link("environment", Library.site("nispel-monopile")));
    Data states = study.run(listed).data();
    assertEquals(15, states.count("rows"));
    assertEquals(1, Arrays.stream(column(states, "weight")).sum(), 1e-9);
    assertEquals(1.2859 * 9.7, column(states, "peak_period")[14], 1e-9);
  }

  @Test
  void aSiteAndAResistanceGoIntoOneLimitState() {
    Experiment study = new Experiment("R=constant(value=20 m/s)");
    Step variables =
        study.add(
            "site-variables",
            List.of(northSea(study, "hub-height", "10 m"), study.variables),
            "wind-to",
            "25 m/s");
    Step form =
        study.add(
            "form",
            List.of(
                study.add(
                    "limit-state",
                    List.of(variables),
                    "formula",
                    "R - wind_speed",
                    "period",
                    "1 h")));
    DoubleUnaryOperator above = speed -> Math.exp(-Math.pow(0.95 * speed / 8.426, 1.708));
    double share = 1 - above.applyAsDouble(25);
    assertEquals(share, study.run(variables).data().number("share"), 1e-8);
    assertEquals(
        (above.applyAsDouble(20) - above.applyAsDouble(25)) / share,
        study.run(form).data().number("pf"),
        1e-5);
  }

  @Test
  void aContourLeadsToTheResponseAtItsFractiles() {
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    Step site = northSea(study, "hub-height", "90 m");
    Step contour =
        study.add("contour", List.of(site), "conditions", "3", "from", "5 m/s", "to", "25 m/s");
    StepResult drawn = study.run(contour);
    assertArrayEquals(
        new double[] {5, 15, 25}, column(drawn.data().object("conditions"), "wind_speed"), 1e-9);
    assertEquals(
        8.426 * Math.pow(Math.log(438_300), 1 / 1.708) * Math.pow(9, 0.14) / 0.95,
        drawn.data().number("largest_x"),
        1e-5);
    assertEquals(1, Experiment.sections(drawn, Chart.class).size());
    StepResult waves =
        study.run(
            study.add(
                "contour", List.of(site), "variables", "peak_period, wave_height", "points", "36"));
    assertEquals(Status.OK, waves.status(), waves.message());
    StepResult scatter = study.run(study.add("scatter-diagram", List.of(site), "samples", "5000"));
    assertEquals(1, Arrays.stream(scatter.data().numbers("shares")).sum(), 1e-9);
    assertEquals(2, Experiment.sections(scatter, Table.class).size());
    study.add("contour", List.of(site), "variables", "wind_speed, Hs");
    assertTrue(
        study.problems().contains("It has: wind_speed, wave_height, peak_period"),
        study.problems());
  }

  @Test
  void theGoverningConditionChangesWithTheFractile(@TempDir Path folder) throws IOException {
    StringBuilder runs =
        new StringBuilder(
            "condition,wind_speed (m/s),state_duration (h),duration (s),moment (kN*m)\n");
    for (int seed = 0; seed < 200; seed++) {
      double reduced = -Math.log(-Math.log((seed + 0.5) / 200));
      runs.append("1,12,1,600," + (100 + reduced) + "\n2,24,1,600," + (90 + 4 * reduced) + "\n");
    }
    Files.writeString(folder.resolve("runs.csv"), runs);
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    study.placeIn(folder);
    StepResult result =
        study.run(
            study.add(
                "contour-response",
                List.of(study.add("table-file", List.of(), "file", "runs.csv")),
                "response",
                "moment"));
    assertEquals(100 + Math.log(6 / Math.log(2)), result.data().number("response_50") / 1e3, 0.05);
    assertEquals(
        90 + 4 * Math.log(-6 / Math.log(0.99)), result.data().number("response_99") / 1e3, 0.2);
    assertEquals(
        List.of(0L, 1L, 1L),
        result.data().objects("fractiles").stream().map(each -> each.count("governing")).toList());
    assertEquals(3, Experiment.sections(result, Chart.class).get(0).series().size());
  }

  @Test
  void fitsAnEnvironmentsRecordBySector(@TempDir Path folder) throws IOException {
    Files.copy(Shared.file("metocean/ndbc_44005_2012.txt"), folder.resolve("buoy.txt"));
    Environment site = Library.site("oc3-spar");
    site.eResource().getContents().clear();
    SiteRecord record = EnvironmentFactory.eINSTANCE.createSiteRecord();
    record.setFile("buoy.txt");
    record.setStateDuration("1 h");
    record.setWindHeight("5 m");
    record.setWindAveragingTime("10 min");
    Map.of(
            "WSPD",
            MetoceanQuantity.WIND_SPEED,
            "WDIR",
            MetoceanQuantity.WIND_DIRECTION,
            "WVHT",
            MetoceanQuantity.WAVE_HEIGHT,
            "DPD",
            MetoceanQuantity.PEAK_PERIOD)
        .forEach(
            (name, quantity) -> {
              RecordColumn column = EnvironmentFactory.eINSTANCE.createRecordColumn();
              column.setName(name);
              column.setQuantity(quantity);
              record.getColumns().add(column);
            });
    site.setRecord(record);
    Experiment study = new Experiment("x=normal(mean=0,sd=1)");
    study.placeIn(folder);
    ((Study) study.variables.eContainer()).getModels().add(site);

    Step fit = study.add("site-fit", List.of(), "sectors", "4", "hub-height", "90 m");
    fit.getSettings().add(StepElements.link("environment", site));
    StepResult result = study.run(fit);
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(
        List.of("315-45", "45-135", "135-225", "225-315"),
        result.data().objects("sectors").stream().map(each -> each.text("name")).toList());
    double[] winds = result.data().objects("tails").get(0).numbers("observed");
    assertEquals(18.8 * Math.pow(18, 0.14), winds[winds.length - 1], 1e-9);
    assertEquals(3 + 2 + 4, Experiment.sections(result, Chart.class).size());
    StepResult contour =
        study.run(study.add("contour", List.of(fit), "bootstrap", "20", "points", "72"));
    assertTrue(contour.data().flag("record_too_short"));
    assertEquals(4, Experiment.sections(contour, Chart.class).get(0).series().size());
  }
}
