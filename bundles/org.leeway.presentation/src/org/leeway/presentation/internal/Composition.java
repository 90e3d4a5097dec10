package org.leeway.presentation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/** Puts together all that is shown of a result, so that no view can hide its standing. */
public final class Composition {
  private record Part(int rank, String label, List<Section> sections, boolean failed) {}

  private Composition() {}

  public static List<Section> sections(List<ResultView> views, StepResult result) {
    List<Section> sections = new ArrayList<>();
    if (result.status() != Status.OK) {
      sections.add(standing(result));
    }
    result.warnings().forEach(text -> sections.add(Notice.of(Level.CAUTION, "Warning", text)));
    result.caveats().forEach(text -> sections.add(Notice.of(Level.CAUTION, "Caveat", text)));
    List<Part> parts =
        views.stream()
            .flatMap(view -> part(view, result).stream())
            .sorted(Comparator.comparingInt(Part::rank).thenComparing(Part::label))
            .toList();
    parts.forEach(part -> sections.addAll(part.sections()));
    if (parts.stream().allMatch(Part::failed)) {
      sections.addAll(PlainData.sections(result));
    }
    return List.copyOf(sections);
  }

  private static Notice standing(StepResult result) {
    Level level = Level.of(result.status());
    String label = result.status().label();
    String title = label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    String meaning = level == Level.BAD ? ": there is no answer" : ": the answer does not stand";
    return Notice.of(level, title + meaning, result.message());
  }

  private static Optional<Part> part(ResultView view, StepResult result) {
    String label = view.getClass().getName();
    int rank = ResultView.USUAL_RANK;
    try {
      if (!view.resultTypes().contains(result.type())) {
        return Optional.empty();
      }
      label = String.valueOf(view.label());
      rank = view.rank();
      return Optional.of(new Part(rank, label, List.copyOf(view.sections(result)), false));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      return Optional.of(new Part(rank, label, List.of(Notice.ofFault(label, fault)), true));
    }
  }
}
