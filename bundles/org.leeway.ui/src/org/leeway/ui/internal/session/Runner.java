package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Display;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.engine.StudyFolders;
import org.leeway.model.Snapshot;
import org.leeway.model.base.Model;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.Change;
import org.leeway.ui.internal.Background;
import org.leeway.ui.internal.Texts;

/** Starts, follows and ends the runs of a session. */
final class Runner {
  private static final int PROGRESS_MILLIS = 100;

  private final LiveSession session;
  private final Display display;
  private final RunHost host;
  private final Checker checker;
  private final Results results = new Results();
  private Optional<Run> current = Optional.empty();
  private Optional<Run> latest = Optional.empty();
  private boolean refused;

  Runner(LiveSession session, Display display, RunHost host, Checker checker) {
    this.session = session;
    this.display = display;
    this.host = host;
    this.checker = checker;
  }

  Results results() {
    return results;
  }

  Optional<Run> current() {
    return current;
  }

  /** The run under way, or else the last one. */
  Optional<Run> latest() {
    return latest;
  }

  Path resultsFile() {
    return StudyFolders.results(session.file()).resolve(RunResult.FILE_NAME);
  }

  /** Takes in the results of an earlier session, or of the command line. */
  void readResults(boolean onOpening) {
    try {
      if (current.isEmpty()
          && session.root() instanceof Study
          && results.read(resultsFile(), onOpening)) {
        session.fire(Change.STATES, Change.RESULTS);
      }
    } catch (IOException failure) {
      host.show(Notice.Topic.RUN, new Notice(false, Texts.reason(failure), List.of()));
    }
  }

  /** Takes a refusal away once the user has mended the errors. */
  void checked() {
    if (refused && session.problems().stream().noneMatch(Problem::isError)) {
      refused = false;
      host.clear(Notice.Topic.RUN);
    }
  }

  void start(Optional<Step> upTo) {
    if (current.isPresent() || !(session.root() instanceof Study)) {
      return;
    }
    session.commit();
    Run run = new Run();
    current = Optional.of(run);
    refused = false;
    host.clear(Notice.Topic.RUN);
    session.fire(Change.STATES);
    checker.checkThen((snapshot, check) -> launch(run, upTo.map(Step::getId), snapshot, check));
  }

  private void launch(Run run, Optional<String> upTo, Snapshot<Model> snapshot, Check check) {
    if (run.isCancelled() || (upTo.isPresent() && step(upTo.get()).isEmpty())) {
      stop();
      return;
    }
    Optional<Plan> plan = check.plan().map(all -> upTo.map(all::upTo).orElse(all));
    List<Problem> errors =
        plan
            .map(each -> Check.originals(snapshot, each.problems()))
            .orElse(check.problems())
            .stream()
            .filter(Problem::isError)
            .toList();
    if (plan.isEmpty() || !errors.isEmpty()) {
      stop();
      errors.stream().findFirst().ifPresent(first -> refuse(first, errors.size()));
      return;
    }
    latest = Optional.of(run);
    Path file = session.file();
    long activity = session.activity();
    Background.start(
        display,
        "Running " + file,
        () -> run.execute(plan.get(), file, display),
        outcome -> end(outcome, upTo, session.activity() == activity));
    follow(run);
  }

  private void refuse(Problem first, int count) {
    refused = true;
    String text =
        "Nothing was run, since the study has "
            + Texts.count(count, "error")
            + (count == 1 ? ". In " : ". The first is in ")
            + first.place()
            + ": "
            + first.message();
    host.show(Notice.Topic.RUN, new Notice(true, text, List.of()));
    session.reveal(first);
  }

  private void follow(Run run) {
    if (current.equals(Optional.of(run)) && !session.isClosed()) {
      session.fire(run.collect(results).toArray(new Change[0]));
      display.timerExec(PROGRESS_MILLIS, () -> follow(run));
    }
  }

  private void stop() {
    current = Optional.empty();
    session.fire(Change.STATES);
  }

  private void end(Run.Outcome outcome, Optional<String> upTo, boolean userWaited) {
    current = Optional.empty();
    if (session.isClosed()) {
      return;
    }
    outcome.result().ifPresent(results::add);
    outcome
        .trouble()
        .ifPresent(text -> host.show(Notice.Topic.RUN, new Notice(true, text, List.of())));
    session.fire(Change.STATES, Change.RESULTS);
    // Someone who went on working keeps their place.
    if (userWaited && outcome.result().isPresent()) {
      mostTelling(outcome.result().get(), upTo).ifPresent(step -> session.select(List.of(step)));
      host.showResults();
    }
  }

  /** A failure, or else the step that was asked for or selected, or else the first with numbers. */
  private Optional<Step> mostTelling(RunResult run, Optional<String> upTo) {
    List<StepRecord> withNumbers =
        run.steps().stream().filter(each -> !each.result().figures().isEmpty()).toList();
    Predicate<StepRecord> isSelected =
        each -> step(each.id()).filter(session.selection()::contains).isPresent();
    return run.steps().stream()
        .filter(Results::hasFailed)
        .findFirst()
        .or(() -> upTo.flatMap(run::step))
        .or(() -> withNumbers.stream().filter(isSelected).findFirst())
        .or(() -> withNumbers.stream().findFirst())
        .or(() -> run.steps().stream().reduce((earlier, later) -> later))
        .flatMap(record -> step(record.id()));
  }

  private Optional<Step> step(String id) {
    return session.root() instanceof Study study
        ? study.getSteps().stream().filter(step -> id.equals(step.getId())).findFirst()
        : Optional.empty();
  }
}
