package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.LayoutFile;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Section;
import org.leeway.step.data.Data;
import org.leeway.testing.Releases;

/** What users stored with an earlier release opens whole. */
class EarlierReleasesTest {
  @TempDir Path folder;

  static List<String> releases() throws IOException {
    return Releases.names();
  }

  private List<Path> examples(String release, String ending) throws IOException {
    List<Path> files =
        Releases.unpack(release, folder).stream()
            .filter(
                file ->
                    file.startsWith(folder.resolve("examples")) && file.toString().endsWith(ending))
            .toList();
    assertFalse(files.isEmpty(), ending);
    return files;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void modelsAreValidKeepEveryElementAndHaveTheirLayouts(String release) throws IOException {
    for (Path file : examples(release, ".leeway")) {
      Model model = ModelFiles.load(file);
      String saved = new String(ModelFiles.toBytes(model.eResource()), StandardCharsets.UTF_8);
      Pattern.compile("\\sid=\"[^\"]+\"")
          .matcher(Files.readString(file))
          .results()
          .forEach(id -> assertTrue(saved.contains(id.group()), file + " lost" + id.group()));
      if (model instanceof Study study) {
        Plan plan = Plan.of(study, Services.get(StepCatalog.class));
        // Its deck comes with a package that need not be installed.
        assertTrue(plan.isRunnable() || saved.contains("rosco:"), () -> plan.problems().toString());
        LayoutFile layout = LayoutFile.beside(file);
        assertEquals(Optional.empty(), layout.fault());
        assertTrue(
            layout
                .layout()
                .places()
                .keySet()
                .containsAll(Layout.placeable(study).stream().map(Layout::key).toList()),
            file.toString());
      } else {
        assertEquals(
            List.of(), ModelValidator.validate(model).stream().filter(Problem::isError).toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void resultsAreReadAndShownByTheirViews(String release) throws IOException {
    ResultViews views = Services.get(ResultViews.class);
    for (Path file : examples(release, RunResult.FILE_NAME)) {
      RunResult run = RunResult.read(file);
      assertKeysKept(file.toString(), Data.fromJson(Files.readString(file)), run.toData());
      for (StepRecord step : run.steps()) {
        List<Section> sections = views.sections(step.result());
        assertFalse(sections.isEmpty(), step.name());
        assertTrue(
            sections.stream()
                .noneMatch(
                    each ->
                        each instanceof Notice notice
                            && notice.title().endsWith("cannot be shown")),
            file + ": " + step.name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aStudyRunAgainGivesEveryKeyThatItGave(String release) throws IOException {
    Path file = examples(release, "choosing-distributions/results/" + RunResult.FILE_NAME).get(0);
    Data before = Data.fromJson(Files.readString(file));
    assertKeysKept(
        "", before, Call.of("run", file.getParent().getParent().toString(), "--json").json());
  }

  private static void assertKeysKept(String path, Data before, Data now) {
    assertTrue(
        now.keys().containsAll(before.keys()),
        () -> path + " had " + before.keys() + ", and has " + now.keys());
    if (before.has("steps")) {
      before
          .object("steps")
          .keys()
          .forEach(
              step ->
                  assertKeysKept(
                      path + " " + step,
                      before.object("steps").object(step),
                      now.object("steps").object(step)));
    }
  }
}
