package org.leeway.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.step.Figure;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

class ResultViewsTest {
  private record View(String label, int rank, Set<String> resultTypes, Supplier<List<Section>> body)
      implements ResultView {
    @Override
    public List<Section> sections(StepResult result) {
      return body.get();
    }
  }

  private static View showing(String title, int rank, String type) {
    return new View(title, rank, Set.of(type), () -> List.of(Paragraph.of(title, "")));
  }

  private static List<String> titles(List<Section> sections) {
    return sections.stream().map(Section::title).toList();
  }

  @Test
  void viewsAreChosenByTypeAndOrderedByRank() {
    ResultViews views =
        ResultViews.of(showing("late", 9, "a"), showing("other", 1, "b"), showing("early", 2, "a"));
    assertEquals(List.of("early", "late"), titles(views.sections(StepResult.builder("a").build())));
  }

  @ParameterizedTest
  @EnumSource(value = Status.class, mode = EnumSource.Mode.EXCLUDE, names = "OK")
  void aStatusOtherThanOkComesFirstAndThenTheWarnings(Status status) {
    StepResult result =
        StepResult.builder("a").status(status, "The reason.").warning("Mind.").build();
    List<Section> sections =
        ResultViews.of(showing("view", Integer.MIN_VALUE, "a")).sections(result);
    assertEquals("The reason.", ((Notice) sections.get(0)).text());
    assertNotEquals(Level.GOOD, ((Notice) sections.get(0)).level());
    assertEquals("Mind.", ((Notice) sections.get(1)).text());
    assertEquals("view", sections.get(2).title());
  }

  @Test
  void aViewThatThrowsOrGivesNullSpoilsOnlyItsOwnPlace() {
    View missingClass =
        new View(
            "one",
            1,
            Set.of("a"),
            () -> {
              throw new NoClassDefFoundError("x");
            });
    View nothing = new View("three", 3, Set.of("a"), () -> null);
    assertEquals(
        List.of("\"one\" cannot be shown", "two", "\"three\" cannot be shown"),
        titles(
            ResultViews.of(missingClass, showing("two", 2, "a"), nothing)
                .sections(StepResult.builder("a").build())));
  }

  @Test
  void aResultWithNoViewShowsItsFiguresAndAllItsData() {
    Data data =
        Data.fromJson(
            """
            {"damage": 0.25, "seed": 9007199254740993, "life": null, "fit": {"law": "weibull"},
             "range": [1, 2.5], "cycles": [10, null], "spots": [{"name": "weld"}, {"scf": 1.2}]}
            """);
    StepResult result =
        StepResult.builder("unknown")
            .data(data)
            .figures(new Figure("damage", "Damage", "1/year", false))
            .build();
    List<Section> sections = ResultViews.of().sections(result);
    assertEquals(
        List.of(new KeyFigures.Item("Damage", "0.25 1/year")),
        ((KeyFigures) sections.get(0)).items());
    assertEquals(
        List.of(
            "[[damage, 0.25], [seed, 9007199254740993], [life, n/a], [fit.law, weibull]]",
            "[[weld, n/a], [n/a, 1.2]]",
            "[[1, 10], [2.5, n/a]]"),
        sections.stream().skip(1).map(section -> ((Table) section).rows().toString()).toList());
  }
}
