package org.leeway.ui.internal.commands;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.Status;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.session.LiveSession;

/** Sums a session up for the status line. */
final class StatusText {
  private StatusText() {}

  static String of(LiveSession session) {
    if (session.isCancelling()) {
      return "Cancelling\u2026";
    }
    List<Step> steps = session.root() instanceof Study study ? study.getSteps() : List.of();
    if (session.isRunning()) {
      return steps.stream()
          .filter(step -> session.state(step) == StepState.RUNNING)
          .map(step -> " " + step.getName() + " " + Math.round(100 * session.progress(step)) + " %")
          .collect(Collectors.joining(",", "Running\u2026", ""));
    }
    List<String> parts = new ArrayList<>();
    if (session.lastRun().filter(run -> run.status() == Status.CANCELLED).isPresent()) {
      parts.add("The last run was cancelled");
    }
    Map<StepState, Long> counts = new EnumMap<>(StepState.class);
    steps.forEach(step -> counts.merge(session.state(step), 1L, Long::sum));
    counts.forEach((state, count) -> parts.add(Texts.count(count, "step") + " " + state.label()));
    long errors = session.problems().stream().filter(Problem::isError).count();
    if (errors > 0) {
      parts.add(Texts.count(errors, "error"));
    }
    if (errors < session.problems().size()) {
      parts.add(Texts.count(session.problems().size() - errors, "warning"));
    }
    return String.join("  \u00b7  ", parts);
  }
}
