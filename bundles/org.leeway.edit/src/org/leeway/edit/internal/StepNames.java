package org.leeway.edit.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.SettingKind;

/** Keeps the names of a study's steps unique, and finds the settings that mention them. */
public final class StepNames {
  private final Set<String> taken = new HashSet<>();

  /** Starts from the names that a study has now. */
  public StepNames(Study study) {
    study.getSteps().forEach(step -> taken.add(of(step)));
  }

  /** Reserves the wanted name or, if that is taken, the same with the lowest free number. */
  public String take(String wanted) {
    // The number in "FORM 2" is a count, but that in "Figure 7" alone or "DLC 1.2" is not.
    String unnumbered = wanted.replaceFirst(" \\d+$", "");
    String stem = taken.contains(unnumbered) ? unnumbered : wanted;
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + " " + number;
    }
    return name;
  }

  /** Why a step cannot have a name; empty if it can. */
  public static Optional<String> problem(Study study, Step step, String name) {
    if (name.isEmpty()) {
      return Optional.of("A step needs a name. Type one.");
    }
    if (!Texts.lines(name).equals(name) || name.contains("\n") || name.contains("\t")) {
      return Optional.of("A name is one line of text. Leave out line breaks and control codes.");
    }
    return isUsedByAnother(study, step, name)
        ? Optional.of("Another step is named " + Texts.quote(name) + ". Choose a different name.")
        : Optional.empty();
  }

  /** The settings that name a step as their source. */
  public static List<Setting> mentions(Study study, Step step, StepTypes types) {
    String name = of(step);
    // A merge can leave two steps with one name. Then only the wires tell which one is meant.
    boolean ambiguous = name.isEmpty() || isUsedByAnother(study, step, name);
    List<Setting> mentions = new ArrayList<>();
    for (Step reader : study.getSteps()) {
      if (!ambiguous || feeds(study, step, reader)) {
        types.settings(reader, SettingKind.SOURCE).stream()
            .filter(setting -> Texts.orEmpty(setting.getValue()).strip().equals(name))
            .forEach(mentions::add);
      }
    }
    return mentions;
  }

  static String of(Step step) {
    return Texts.orEmpty(step.getName()).strip();
  }

  private static boolean isUsedByAnother(Study study, Step step, String name) {
    return study.getSteps().stream().anyMatch(other -> other != step && of(other).equals(name));
  }

  private static boolean feeds(Study study, Step source, Step reader) {
    return study.getWires().stream()
        .anyMatch(
            wire ->
                WireRules.stepOf(wire.getSource()) == source
                    && WireRules.stepOf(wire.getTarget()) == reader);
  }
}
