package org.leeway.views.assessment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leeway.ports.EstimateResults;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The failure probability with what it takes to judge it, and the verdict if there is a target. */
@Component
public final class VerdictView implements ResultView {
  private static final Map<String, String> METHODS =
      Map.of(
          "is",
          "importance sampling",
          "cross-entropy",
          "cross-entropy sampling",
          "subset",
          "subset simulation",
          "directional",
          "directional sampling",
          "active",
          "active learning",
          "form",
          "FORM",
          "sorm",
          "SORM",
          "mc",
          "Monte Carlo",
          "lhs",
          "Latin hypercube sampling");

  @Override
  public String label() {
    return "Verdict";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(
        "org.leeway.estimate",
        "org.leeway.form",
        "org.leeway.sorm",
        "org.leeway.sampling",
        "org.leeway.rare",
        "org.leeway.active",
        "org.leeway.combination",
        "org.leeway.verdict");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data data = result.data();
    if (!data.has("pf") && !data.has("pf_upper")) {
      return List.of();
    }
    List<Section> sections = new ArrayList<>();
    if (data.has("verdict")) {
      sections.add(verdict(data, result.status() == Status.OK));
    }
    sections.add(figures(data));
    sections.add(Paragraph.of("", basis(data)));
    return sections;
  }

  private static Notice verdict(Data data, boolean stands) {
    String found = "The failure probability in " + period(data) + " is " + probability(data);
    String target =
        "the target of "
            + NumberText.probability(data.number("target_pf"))
            + " ("
            + data.text("target")
            + ").";
    String caveat = stands ? "" : ", by an answer that does not stand";
    return switch (data.text("verdict")) {
      case "met" ->
          Notice.of(
              stands ? Level.GOOD : Level.CAUTION,
              "Target met" + caveat,
              found + ", within " + target);
      case "not-met" ->
          Notice.of(Level.BAD, "Target not met" + caveat, found + ", above " + target);
      default ->
          Notice.of(
              Level.CAUTION,
              "Undecided",
              found + ", which is too uncertain to compare with " + target + " Take more samples.");
    };
  }

  private static KeyFigures figures(Data data) {
    KeyFigures figures =
        KeyFigures.of("")
            .with("Reliability index β", NumberText.index(data.number("beta")))
            .with("Failure probability Pf", probability(data));
    if (data.has("pf_upper")) {
      figures =
          figures.with(
              "95 % interval of Pf",
              NumberText.probability(data.number("pf_lower"))
                  + " to "
                  + NumberText.probability(data.number("pf_upper")));
    }
    figures = figures.with("Reference period", period(data));
    if (data.has("target_pf")) {
      figures =
          figures
              .with("Target β", NumberText.index(data.number("target_beta")))
              .with("Target Pf", NumberText.probability(data.number("target_pf")));
    }
    return figures;
  }

  private static String basis(Data data) {
    List<String> methods =
        Arrays.stream(data.text("method").split("\\+"))
            .map(key -> METHODS.getOrDefault(key, key))
            .toList();
    StringBuilder text = new StringBuilder("By " + String.join(" and ", methods));
    text.append(", from ").append(data.count("calls")).append(" evaluations of the limit state");
    text.append(data.has("seed") ? " with seed " + data.count("seed") + "." : ".");
    if (data.has("failures")) {
      text.append(" Failures among them: ").append(data.count("failures")).append('.');
    }
    if (data.has("cov")) {
      text.append(" The CoV of Pf is ").append(NumberText.of(data.number("cov"), 3)).append('.');
    }
    if (!data.has("pf_upper")) {
      text.append(" The method gives no estimate of its error.");
    }
    return text.toString();
  }

  private static String probability(Data data) {
    return data.has("pf")
        ? NumberText.probability(data.number("pf"))
        : "below " + NumberText.probability(data.number("pf_upper"));
  }

  private static String period(Data data) {
    return EstimateResults.periodText(data.number("reference_period"));
  }
}
