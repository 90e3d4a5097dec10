package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** The steps that read a table of runs, and the view of one series. */
class RunTablesTest {
  private static final String RUNS =
      """
      case,U [m/s],dir [deg],gamma,p,duration [s],M_max [kN],F_at_M_max,damage_1,damage_2
      1.3,8,0,1.35,0.75,600,10,1,1e-7,2e-7
      1.3,8,0,1.35,0.75,600,14,2,3e-7,2e-7
      1.3,12,30,1.35,0.2,600,20,3,9e-7,1e-7
      1.3,12,30,1.35,0.2,600,22,4,11e-7,1e-7
      1.3,12,30,1.35,0.2,,,,,
      6.1,41,30,1.1,0,3600,25,5,1,1
      """;

  private final Experiment study = new Experiment("x=normal(mean=0,sd=1)");
  private Path file = Path.of("");

  @BeforeEach
  void saveIn(@TempDir Path folder) {
    study.placeIn(folder);
    file = folder.resolve("a.csv");
  }

  private StepResult run(String runs, String type, String... settings) throws IOException {
    Files.writeString(file, runs);
    Step table = study.add("table-file", List.of(), "file", "a.csv");
    return study.run(study.add(type, List.of(table), settings));
  }

  private StepResult lifetime(String runs) throws IOException {
    return run(runs, "lifetime-fatigue", "by", "U", "probability", "p", "life", "20 year");
  }

  @Test
  void aFailedRunEntersNoMean() throws IOException {
    StepResult result = run(RUNS, "seed-means", "columns", "M_max", "by", "U");
    assertArrayEquals(new double[] {12e3, 21e3, 25e3}, OutputFilesTest.column(result, "M_max"));
    assertArrayEquals(
        new double[] {2e3, 1e3, Double.NaN}, OutputFilesTest.column(result, "M_max_error"), 1e-9);
    assertArrayEquals(new double[] {2, 2, 1}, OutputFilesTest.column(result, "M_max_seeds"));
    assertTrue(run(RUNS, "seed-means", "columns", "M_max").message().contains("3600 s"));
  }

  @Test
  void theLoadFactorDecidesTheDrivingCase() throws IOException {
    String[] settings =
        "column M_max worst largest by U case case factor gamma direction dir".split(" ");
    StepResult result = run(RUNS, "extreme-table", settings);
    assertArrayEquals(
        new double[] {28350, 27500, 16200}, OutputFilesTest.column(result, "design"), 1e-6);
    List<Table> tables = Experiment.sections(result, Table.class);
    assertEquals(
        List.of(12.0, 41.0), tables.get(0).rows().stream().map(row -> row.get(1).value()).toList());
    assertEquals(
        List.of(3.0, 4.0), tables.get(2).rows().stream().map(row -> row.get(1).value()).toList());
    Series rose = Experiment.sections(result, Chart.class).get(1).series().get(0);
    assertEquals(16.2, rose.x(1), 1e-9);
    assertEquals(28.35 / 2, rose.y(3), 1e-9);
  }

  @Test
  void aBinWithNoSoundRunLeavesNoDesignValue() throws IOException {
    String[] settings = {"column", "M_max", "worst", "smallest", "by", "U"};
    assertEquals(12e3, run(RUNS, "extreme-table", settings).data().number("design"));
    StepResult result = run(RUNS + "1.3,25,0,1.35,0.05,,,,,\n", "extreme-table", settings);
    assertEquals(Status.INCOMPLETE, result.status());
    assertTrue(Double.isNaN(result.data().number("design")));
  }

  @Test
  void damageIsSummedPointByPointOverTheLife() throws IOException {
    StepResult result = lifetime(RUNS);
    double periods = 20 * 52_596;
    assertArrayEquals(
        new double[] {3.5e-7 * periods, 1.7e-7 * periods}, result.data().numbers("points"), 1e-12);
    assertEquals(3.5e-7 * periods, result.data().number("damage"), 1e-12);
    assertEquals(
        Math.hypot(0.75e-7, 0.2e-7) * periods, result.data().number("damage_error"), 1e-12);
    assertTrue(result.warnings().toString().contains("add up to 0.95"));
    assertEquals(2, Experiment.sections(result, Chart.class).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.3,25,0,1,0.05,,,,,|too low",
        "1.3,25,0,1,0.5,600,1,1,1,1|add up to 1.45",
        "1.3,8,0,1,0.1,600,1,1,1,1|the same for all runs"
      })
  void aLifeWithAGapOrWrongWeightsHasNoDamage(String row, String message) throws IOException {
    StepResult result = lifetime(RUNS + row);
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains(message), result.message());
  }

  @Test
  void aSineKeepsItsPeaksAndItsVariance() throws IOException {
    Files.writeString(
        file,
        IntStream.range(0, 6001)
            .mapToObj(i -> i / 10.0 + "," + (5 + 3 * Math.sin(2 * Math.PI * 0.625 * i / 10)))
            .collect(Collectors.joining("\n", "Time,F [kN]\n", "")));
    StepResult result =
        study.run(study.add("time-series", List.of(), "file", "a.csv", "channels", "F"));
    Data channel = result.data().objects("channels").get(0);
    assertEquals(8e3, Arrays.stream(channel.numbers("values")).max().orElseThrow(), 1e-6);
    double step = channel.number("frequency_step");
    assertEquals(4.5e6, Arrays.stream(channel.numbers("density")).sum() * step, 1);
    // A Hann window leaves two thirds of the variance in the line of the sine.
    Series spectrum = Experiment.sections(result, Chart.class).get(1).series().get(0);
    assertEquals(0.625, spectrum.x(63), 1e-12);
    assertEquals(3, spectrum.y(63) * step, 1e-6);
  }
}
