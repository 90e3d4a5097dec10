package org.leeway.ui.results.internal.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.RunResult;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;

class ComparisonTest {
  private static final String RUN =
      """
      {"format_version": 1, "study": "Pile",
       "parameters": {"t": {"value": 0.027, "unit": "mm"}, "c": {"value": 0.5, "unit": ""}},
       "steps": {
         "Inputs": {"status": "ok", "result_type": "x", "mean": 355,
                    "provenance": {"step_id": "inputs"}},
         "FORM": {"status": "ok", "result_type": "y", "pf": 4e-4,
                  "figures": [{"key": "pf", "label": "Pf in 1 year", "probability": true}],
                  "provenance": {"step_id": "form",
                                 "settings": {"tolerance": "1e-5", "terms": [{"name": "M", "formula": "a*b"}]}}}}}
      """;

  @TempDir Path folder;

  private RunResult read(String json) throws IOException {
    return RunResult.read(Files.writeString(folder.resolve("results.json"), json));
  }

  /** Compares the run with itself after replacements, given as old and new texts in turn. */
  private List<Section> after(String... changes) throws IOException {
    String changed = RUN;
    for (int index = 0; index < changes.length; index += 2) {
      changed = changed.replace(changes[index], changes[index + 1]);
    }
    return Comparison.sections(read(RUN), read(changed), ResultViews.of());
  }

  private static String rows(List<Section> sections, String title) {
    return sections.stream()
        .filter(section -> section instanceof Table && section.title().startsWith(title))
        .map(table -> ((Table) table).rows().toString())
        .findFirst()
        .orElse("none");
  }

  @Test
  void onlyParametersThatDifferAreListedInOneUnit() throws IOException {
    assertEquals("none", rows(after("\"mm\"", "\"m\""), "Parameters"));
    assertEquals(
        "[[t, 27, 30, mm]]", rows(after("0.027", "0.03", "\"mm\"", "\"m\""), "Parameters"));
    assertEquals("[[c, 0.5, 0.50000001, ]]", rows(after("0.5,", "0.50000001,"), "Parameters"));
    assertEquals(
        "[[c, 0.5, absent, ], [d, absent, 0.5, ]]", rows(after("\"c\"", "\"d\""), "Parameters"));
  }

  @Test
  void figuresStandSideBySideAndFollowARenamedStep() throws IOException {
    assertEquals(
        "[[Search, Pf in 1 year, 4.000e-4, 1.000e-4, -3e-4, 0.25]]",
        rows(after("4e-4", "1e-4", "\"FORM\"", "\"Search\""), "Figures"));
  }

  @Test
  void probabilitiesOfDifferentPeriodsAreNotDivided() throws IOException {
    assertEquals(
        "[[FORM, Pf in 1 year, 4.000e-4, n/a, n/a, n/a], [FORM, Pf in 50 years, n/a, 0.02, n/a, n/a]]",
        rows(after("4e-4", "0.02", "1 year", "50 years"), "Figures"));
  }

  @Test
  void anAnswerThatDoesNotStandIsMarkedAndNotDrawn() throws IOException {
    List<Section> sections = after("\"ok\", \"result_type\": \"y\"", "\"imprecise\"");
    assertTrue(rows(sections, "Figures").startsWith("[[FORM, Standing, ok, imprecise"));
    Chart chart = (Chart) sections.get(sections.size() - 1);
    assertEquals(4e-4, chart.series().get(0).y(0));
    assertEquals(Double.NaN, chart.series().get(1).y(0));
  }

  @Test
  void changedSettingsAndVariablesAreFound() throws IOException {
    List<Section> sections = after("1e-5", "1e-7", "a*b", "a/b", "355", "420");
    assertEquals(
        "[[FORM, tolerance, 1e-5, 1e-7], [FORM, terms, row 1, M: a*b, M: a/b]]",
        rows(sections, "Settings"));
    assertEquals("[[Inputs, Data, mean, Value, 355, 420]]", rows(sections, "Other"));
  }

  @Test
  void runsOfDifferentStudiesSaySoFirst() throws IOException {
    assertEquals("The runs are of different studies", after("Pile", "Spar").get(0).title());
  }

  @Test
  void inputsAreCalledTheSameOnlyIfNoneDiffers() throws IOException {
    assertTrue(after("4e-4", "1e-4").get(0) instanceof Paragraph);
    for (String changed : List.of("0.027", "1e-5", "355")) {
      assertTrue(after(changed, "2").stream().noneMatch(Paragraph.class::isInstance), changed);
    }
  }
}
