package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepElements;
import org.leeway.model.workflow.Step;
import org.leeway.openfast.internal.Installation;
import org.leeway.openfast.internal.Installation.Program;
import org.leeway.ports.DataTable;
import org.leeway.step.Place;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.testing.Installed;
import org.leeway.testing.Shared;

/** Campaigns of a few seconds with the real programs. */
class OpenFastTest {
  @TempDir Path folder;

  private final Experiment study = new Experiment("x=normal(mean=0,sd=1)");

  @BeforeEach
  void needsThePrograms() {
    Installation system = Installation.system();
    for (Program program : Program.values()) {
      Installed.require(system.find(program).isPresent(), system.whyMissing(program));
    }
    study.placeIn(folder);
  }

  /** Keys are names and values in turn. */
  private Step campaign(String deck, String seconds, String channels, String rows, String... keys)
      throws IOException {
    String name = "cases" + rows.hashCode() + ".csv";
    Files.writeString(folder.resolve(name), rows);
    String main =
        deck.contains(":")
            ? deck
            : "" + folder.relativize(Shared.file("openfast/decks/" + deck + "/main.fst"));
    Step extremes = study.add("extremes", List.of(), "channels", channels);
    Step source =
        study.add(
            "load-source",
            List.of(extremes),
            "deck",
            main,
            "duration",
            seconds,
            "start-up",
            "0.5 s");
    source
        .getSettings()
        .add(
            StepElements.table(
                "keys",
                IntStream.range(0, keys.length / 2)
                    .mapToObj(
                        row -> Experiment.cells("key", keys[2 * row], "value", keys[2 * row + 1]))
                    .toList()));
    return study.add("campaign", List.of(source, study.add("table-file", List.of(), "file", name)));
  }

  private StepResult run(Step step, String cache, int threads) {
    RunOptions options =
        RunOptions.defaults()
            .withConsent(permit -> true)
            .withThreads(threads)
            .withCache(folder.resolve(cache));
    return study.run(step, options).result();
  }

  private static double[] values(StepResult result, String column) {
    return DataTable.fromData(result.data()).column(column, Place.STEP).values();
  }

  /** Known fault 15. */
  @Test
  void seedsAreDistinctAndTheSameOnAnyNumberOfWorkers() throws IOException {
    Step campaign =
        campaign(
            "oc3-monopile",
            "0.5 s",
            "Wind1VelX, Wave1Elev",
            "wind_speed [m/s],turbulence_intensity\n8,0.2\n12,0.2\n18,0.2\n",
            "NumGrid_Y",
            "3",
            "NumGrid_Z",
            "3",
            "AnalysisTime",
            "60",
            "WaveTMax",
            "60");
    campaign.getSettings().add(StepElements.setting("seeds", "2"));
    StepResult alone = run(campaign, "one", 1);
    assertEquals(Status.OK, alone.status(), alone.message());
    assertEquals(
        alone.data().objects("columns"), run(campaign, "four", 4).data().objects("columns"));
    assertEquals(6, DoubleStream.of(values(alone, "Wave1Elev_mean")).distinct().count());
    for (String file : List.of("wind.inp", "SeaState.dat", "ElastoDyn.dat")) {
      assertEquals(texts("one", file), texts("four", file));
    }
    List<String> seeds = new ArrayList<>();
    for (String file : List.of("wind.inp", "SeaState.dat")) {
      for (String text : texts("one", file)) {
        List<String> lines =
            text.lines().filter(line -> line.matches(".*(RandSeed|WaveSeed).*")).toList();
        seeds.add(lines.get(0).strip().split(" ")[0]);
        assertTrue(lines.get(1).strip().startsWith("RANLUX"), lines.get(1));
      }
    }
    assertEquals(12, seeds.stream().distinct().count(), seeds.toString());
  }

  private List<String> texts(String cache, String name) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve(cache))) {
      for (Path file : files.filter(each -> each.endsWith(name)).toList()) {
        texts.add(Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return texts.stream().sorted().toList();
  }

  @Test
  void eachConditionShowsInTheLoads() throws IOException {
    String rows =
        """
        wind_speed [m/s],turbulence_intensity,wave_height [m],peak_period [s],wave_direction [deg],\
        current_speed [m/s],current_direction [deg],yaw_error [deg],parked,grid_loss,grid_loss_time [s],\
        gust_speed [m/s],gust_time [s],gust_duration [s],tower_mass
        18,0,0,9,0,0,0,0,0,0,0,0,0,1,1
        18,0,0,9,0,0,0,8,0,1,1,5,0,2,1.2
        41,0,0,9,0,1.2,90,0,1,0,0,0,0,1,1
        18,0,6,9,90,0,0,0,0,0,0,0,0,1,1
        """;
    String channels =
        "Time, WindHubVelX, GenTq, BldPitch1, RotSpeed, NacYaw, TwrBsFzt, FVel1xi, FVel1yi, FAIRTEN2";
    StepResult runs =
        run(
            campaign("oc3-spar", "2 s", channels, rows, "WaveTMax", "100", "NWaveKin", "1"),
            "cache",
            2);
    assertEquals(Status.OK, runs.status(), runs.message());
    assertEquals(0.5, values(runs, "Time_min")[0], 1e-9);
    // The first run stays at the rated state in which it starts.
    assertEquals(43.09e3, values(runs, "GenTq_min")[0], 0.1e3);
    assertEquals(12.1, values(runs, "RotSpeed_mean")[0] * 30 / Math.PI, 0.4);
    assertEquals(
        0.74 * 5, values(runs, "WindHubVelX_max")[1] - values(runs, "WindHubVelX_max")[0], 0.05);
    assertEquals(0, values(runs, "GenTq_min")[1]);
    assertEquals(-8, Math.toDegrees(values(runs, "NacYaw_mean")[1]), 1e-4);
    // A fifth of the tower's 249,718 kg.
    assertEquals(
        -490e3, values(runs, "TwrBsFzt_mean")[1] - values(runs, "TwrBsFzt_mean")[0], 100e3);
    assertEquals(90, Math.toDegrees(values(runs, "BldPitch1_min")[2]), 1e-4);
    assertEquals(0, values(runs, "GenTq_max")[2]);
    // The current flows towards y, and its gauge is 10 m down in 320 m.
    assertEquals(1.2 * Math.pow(310.0 / 320, 1.0 / 7), values(runs, "FVel1yi_mean")[2], 1e-3);
    // The waves travel towards y too.
    assertTrue(values(runs, "FVel1yi_sd")[3] > 0.01);
    assertEquals(0, values(runs, "FVel1xi_sd")[3], 1e-5);
  }

  /** The shipped deck has no TurbSim input, and names a controller that is not there. */
  @Test
  void aShippedDeckGetsTheTurbulenceThatIsAskedFor() throws IOException {
    Step campaign =
        campaign(
            "rosco:NREL-5MW",
            "9.5 s",
            "Wind1VelX",
            "wind_speed [m/s],turbulence_intensity\n14,0.15\n",
            "NumGrid_Y",
            "3",
            "NumGrid_Z",
            "3",
            "AnalysisTime",
            "10",
            "main:DT",
            "0.0125");
    StepResult runs = run(campaign, "cache", 1);
    assertEquals(Status.OK, runs.status(), runs.message());
    assertEquals(14, values(runs, "Wind1VelX_mean")[0], 0.4);
    assertEquals(2.1, values(runs, "Wind1VelX_sd")[0], 0.25);
  }

  @Test
  void aRunThatDivergesIsExplainedAndEntersNoStatistic() throws IOException {
    String rows = "wind_speed [m/s],turbulence_intensity,step\n12,0,0.025\n12,0,0.0125\n";
    StepResult runs =
        run(
            campaign(
                "oc3-spar",
                "5 s",
                "TwrBsMyt",
                rows,
                "YawDOF",
                "True",
                "DT",
                "{{step}}",
                "WaveTMax",
                "60"),
            "cache",
            2);
    assertEquals(Status.INCOMPLETE, runs.status());
    String reason = runs.data().objects("runs").get(0).text("reason");
    assertTrue(reason.contains("OpenFAST diverged at"), reason);
    assertEquals(Double.NaN, values(runs, "TwrBsMyt_max")[0]);
    assertNotEquals(Double.NaN, values(runs, "TwrBsMyt_max")[1]);
  }

  @Test
  void whatTheDeckCannotDoIsRefusedBeforeAnyRun() throws IOException {
    String rows = "wind_speed [m/s],turbulence_intensity,wave_height [m]\n12,0,0\n12,0,2\n";
    StepResult runs = run(campaign("rosco:NREL-5MW", "5 s", "TwrBsMyt", rows), "cache", 1);
    assertTrue(runs.message().matches("Run 2: .*would ignore waves.*"), runs.message());
    assertEquals(List.of(), texts("cache", "NREL-5MW.fst"));
    campaign("rosco:NREL-5MW", "5 s", "TwrBsMy", rows);
    assertTrue(study.problems().contains("Did you mean TwrBsMyt?"), study.problems());
  }
}
