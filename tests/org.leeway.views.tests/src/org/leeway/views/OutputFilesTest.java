package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.RunOptions;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.testing.Shared;
import org.leeway.units.Unit;

/** Reductions of files: the reference runs of OpenFAST, and small files with known answers. */
class OutputFilesTest {
  private final Experiment study = new Experiment("x=normal(mean=0,sd=1)");
  private Path folder = Path.of("");

  @BeforeEach
  void saveIn(@TempDir Path temporary) {
    folder = temporary;
    study.placeIn(folder);
  }

  static double[] column(StepResult result, String name) {
    return result.data().objects("columns").stream()
        .filter(column -> column.text("name").equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is missing. " + result.message()))
        .numbers("values");
  }

  private void write(String name, String lines) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    Files.writeString(folder.resolve(name), lines.replace('|', '\n'));
  }

  private Step files(Step reduction, String kind, String text) {
    return study.add("output-files", List.of(reduction), kind, text, "duration", "4 s");
  }

  private Step extremes() {
    return study.add("extremes", List.of(), "channels", "F");
  }

  @Test
  void theReferenceRunsHaveTheirStatisticsAndEquivalentLoads() throws IOException {
    Path reference = Shared.file("openfast/reference-runs/statistics.csv");
    Map<String, List<String[]>> runs =
        Files.readAllLines(reference).stream()
            .skip(1)
            .map(line -> line.replaceAll("\"[^\"]*\"", "").split(","))
            .collect(Collectors.groupingBy(row -> row[0]));
    assertEquals(11, runs.size());
    runs.forEach(
        (run, rows) -> {
          Experiment own = new Experiment("x=normal(mean=0,sd=1)");
          own.placeIn(folder);
          String channels = rows.stream().map(row -> row[20]).collect(Collectors.joining(","));
          List<Step> reductions =
              List.of(
                  own.add("extremes", List.of(), "channels", channels),
                  own.add("equivalent-loads", List.of(), "channels", channels));
          String file = reference.resolveSibling(run + ".outb").toString();
          String duration = rows.get(0)[5] + " [s] - 60 [s]";
          StepResult result =
              own.run(
                  own.add(
                      "output-files",
                      reductions,
                      "files",
                      file,
                      "start-up",
                      "60 s",
                      "duration",
                      duration));
          rows.forEach(row -> compare(result, row));
        });
  }

  private static void compare(StepResult result, String[] row) {
    String name = row[20].replace("-", "neg_").replace("[", "_").replace("]", "");
    List<String> suffixes = List.of("_mean", "_sd", "_min", "_max", "_del4");
    for (int i = 0; i < suffixes.size(); i++) {
      double expected = Double.parseDouble(row[23 + i]);
      double found = Unit.parse(row[21]).fromSi(column(result, name + suffixes.get(i))[0]);
      double size = Math.abs(expected) + Double.parseDouble(row[24]);
      assertEquals(expected, found, 2e-6 * size + 1e-12, row[0] + " " + name + suffixes.get(i));
    }
  }

  @Test
  void unsoundRunsAreRecordedAndLeftEmpty() throws IOException {
    write("a.csv", "Time,F [kN],G|0,99,0|1,1,5|2,3,6|3,-1,7|4,2,8|5,0,9");
    write("b.csv", "Time,F [kN],G|0,1,0|1,1,0|2,NaN,0|3,1,0|4,1,0|5,1,0");
    write("c.csv", "Time,F [kN],G|0,1,0|1,500,0|2,1,0");
    write("runs.csv", "file;U [m/s]|a.csv;8,5|b.csv;10|c.csv;12|d.csv;14");
    Step extremes = study.add("extremes", List.of(), "channels", "F", "concurrent", "G");
    Step step = files(extremes, "list", "runs.csv");
    step.getSettings().addAll(Experiment.cells("start-up", "1 s"));
    StepResult result = study.run(step);
    assertEquals(Status.INCOMPLETE, result.status());
    assertArrayEquals(
        new double[] {3e3, Double.NaN, Double.NaN, Double.NaN}, column(result, "F_max"));
    assertArrayEquals(new double[] {8.5, 10, 12, 14}, column(result, "U"));
    assertEquals(6, column(result, "G_at_F_max")[0]);
    assertEquals(7, column(result, "G_at_F_min")[0]);
    assertEquals(
        List.of(
            "F is not finite at 2 s.",
            "It holds 1 s after the start-up, short of 4 s.",
            "There is no readable file of this name.",
            ""),
        Experiment.sections(result, Table.class).get(0).rows().stream()
            .map(row -> row.get(3).text())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"files, **/*.csv", "list, list.txt"})
  void aChangedOrAddedFileRenewsTheResult(String kind, String text) throws IOException {
    write("runs/a.csv", "Time,F|0,1|2,2|4,1");
    write("list.txt", "file|runs/a.csv");
    Step step = files(extremes(), kind, text);
    RunOptions cached = RunOptions.defaults().withCache(folder.resolve("cache"));
    Data first = study.run(step, cached).toData().object("provenance");
    assertFalse(first.flag("reused"));
    assertTrue(study.run(step, cached).toData().object("provenance").flag("reused"));
    write("runs/a.csv", "Time,F|0,1|2,7|4,1");
    assertArrayEquals(new double[] {7}, column(study.run(step, cached).result(), "F_max"));
    write("runs/deep/b.csv", "Time,F|0,1|2,9|4,1");
    write("list.txt", "file|runs/a.csv|runs/deep/b.csv");
    assertArrayEquals(new double[] {7, 9}, column(study.run(step, cached).result(), "F_max"));
  }

  @ParameterizedTest
  @CsvSource({
    "files, *.outb, '', No file in",
    "list, list.txt, 'name|a.csv', column headed",
    "list, list.txt, 'file|a.csv|./a.csv', listed twice",
    "list, list.txt, 'file,U|a.csv,fast', must be a number",
    "list, list.txt, 'file,U|a.csv', each of the headings"
  })
  void aBadChoiceOfFilesIsRefusedBeforeTheRun(String kind, String text, String list, String message)
      throws IOException {
    write("list.txt", list);
    files(extremes(), kind, text);
    assertTrue(study.problems().contains(message), study.problems());
  }

  @Test
  void aTubeGivesItsPeakAndTheDamageAroundIt() throws IOException {
    double modulus = Math.PI / 32 * (Math.pow(6, 4) - Math.pow(5.866, 4)) / 6;
    write("a.csv", "Time,M [MN*m]|0,0|2," + 50 * modulus + "|4,0");
    Step tube =
        study.add(
            "tube-stress",
            List.of(),
            "diameter",
            "6 m",
            "thickness",
            "67 mm",
            "my",
            "M",
            "points",
            "4");
    Step damage =
        study.add(
            "fatigue-damage",
            List.of(),
            "curve",
            "E",
            "exposure",
            "cathodic",
            "thickness",
            "67 mm",
            "scf",
            "1.13");
    study.wire(tube, "stresses", damage, "stresses");
    StepResult result =
        study.run(
            study.add("output-files", List.of(tube, damage), "files", "a.csv", "duration", "4 s"));
    assertEquals(50e6, column(result, "stress_max")[0], 1e-3);
    assertEquals(2, column(result, "Time_at_stress_max")[0]);
    assertEquals(1.45085e6, 1 / column(result, "damage_1")[0], 10);
    assertEquals(0, column(result, "damage_2")[0], 1e-30);
  }

  @Test
  void unitLoadCoefficientsTakeDifferencesAndCheckUnits() throws IOException {
    write("a.csv", "Time,A [kN],B [N],M [kN*m]|0,0,0,0|2,3,1000,1|4,0,0,0");
    write(
        "k.csv",
        "point,s11:A - B [MPa/kN],s22:A - B [MPa/kN],s12:M [MPa/(kN*m)]|1,1,1,1|2,50,25,30");
    Step step = files(study.add("unit-load-stress", List.of(), "file", "k.csv"), "files", "a.csv");
    StepResult result = study.run(step);
    assertEquals(100.995e6, column(result, "stress_max")[0], 1e3);
    assertEquals(2, column(result, "point_at_stress_max")[0]);
    assertEquals(2000, column(result, "A_less_B_at_stress_max")[0]);
    write("k.csv", "point,s11:M [MPa/kN]|1,1");
    assertTrue(study.run(step).message().contains("M is in kN"), study.run(step).message());
    write("k.csv", "point,s11:A [MPa/kN],s22:A [MPa/kN]|1,1,x|2,1,y");
    assertEquals(Status.SKIPPED, study.run(step).status());
  }
}
