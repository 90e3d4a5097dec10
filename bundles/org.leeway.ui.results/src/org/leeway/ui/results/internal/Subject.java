package org.leeway.ui.results.internal;

import java.util.Objects;
import java.util.Optional;
import org.leeway.engine.StepRecord;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;

/**
 * All that the Result view shows of a step. The view is left alone while this stays equal.
 *
 * @param error the first reason why the step cannot run; empty if it can
 */
record Subject(Step step, String name, StepState state, Optional<StepRecord> record, String error) {
  static Subject of(ModelSession session, Step step) {
    return new Subject(
        step,
        Objects.toString(step.getName(), ""),
        session.state(step),
        session.record(step),
        session.problems(step).stream()
            .filter(Problem::isError)
            .map(Problem::message)
            .findFirst()
            .orElse(""));
  }

  /** Whether there is a result that may not be that of the study as it is now. */
  boolean isStale() {
    return record.isPresent()
        && (state == StepState.STALE || state == StepState.INVALID || state == StepState.RUNNING);
  }

  /** What must be said before any result. */
  Optional<Notice> notice() {
    String stale = isStale() ? " The result below is stale: it is from an earlier run." : "";
    return switch (state) {
      case STALE ->
          Optional.of(
              Notice.of(
                  Level.CAUTION,
                  "Stale: this is not the result of the study as it is now",
                  "It comes from other inputs or another version of Leeway. Run the study again."));
      case INVALID ->
          Optional.of(Notice.of(Level.BAD, "This step cannot run", (error + stale).strip()));
      case RUNNING -> Optional.of(Notice.of(Level.NEUTRAL, "Running", stale.strip()));
      default ->
          record.isPresent()
              ? Optional.empty()
              : Optional.of(Notice.of(Level.NEUTRAL, "No result yet", "Run the study to get one."));
    };
  }
}
