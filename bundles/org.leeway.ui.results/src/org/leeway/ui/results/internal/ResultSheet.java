package org.leeway.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.leeway.engine.StepRecord;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.results.internal.sections.Sheet;

/** Shows the result of the selected step, or else where every step of the study stands. */
final class ResultSheet {
  private record Showing(boolean overview, List<Subject> subjects) {
    List<Step> steps() {
      return subjects.stream().map(Subject::step).toList();
    }
  }

  private final Sheet sheet;
  private final ResultViews views;
  private final SessionFollower follower;
  private final PlugInControls controls;
  private Optional<Showing> shown = Optional.empty();

  ResultSheet(Composite parent, IViewSite site, ResultViews views) {
    this.views = views;
    sheet = new Sheet(parent);
    sheet.handleEditMenu(site);
    controls = new PlugInControls(sheet);
    follower =
        new SessionFollower(
            site.getPage(),
            sheet.control(),
            this::update,
            Change.MODEL,
            Change.PROBLEMS,
            Change.STATES,
            Change.RESULTS,
            Change.SELECTION,
            Change.RELOADED);
  }

  void setFocus() {
    sheet.setFocus();
  }

  private void update() {
    Showing now = follower.session().map(ResultSheet::wanted).orElse(new Showing(true, List.of()));
    if (!shown.equals(Optional.of(now))) {
      boolean sameSteps = shown.filter(last -> last.steps().equals(now.steps())).isPresent();
      shown = Optional.of(now);
      sheet.refill(
          sameSteps,
          now.overview() ? () -> overview(now.subjects()) : () -> step(now.subjects().get(0)));
    }
  }

  private static Showing wanted(ModelSession session) {
    List<Step> selected =
        session.selection().stream().flatMap(each -> stepOf(each).stream()).distinct().toList();
    List<Step> all = session.root() instanceof Study study ? study.getSteps() : List.of();
    boolean overview = selected.size() != 1;
    return new Showing(
        overview,
        (overview ? all : selected).stream().map(step -> Subject.of(session, step)).toList());
  }

  private static Optional<Step> stepOf(EObject object) {
    EObject part = object;
    while (part != null && !(part instanceof Step)) {
      part = part.eContainer();
    }
    return part instanceof Step step ? Optional.of(step) : Optional.empty();
  }

  private void overview(List<Subject> subjects) {
    if (subjects.isEmpty()) {
      sheet.addHint("Run a study and select one of its steps to see the result here.");
      return;
    }
    sheet.addHint("Select a step in the workflow, or double-click it here, to see its result.");
    Table.Builder table = Table.builder("Steps", "Step", "State", "Result");
    subjects.forEach(each -> table.textRow(each.name(), each.state().label(), summary(each)));
    sheet
        .addTable(table.build())
        .onOpen(
            row ->
                follower
                    .session()
                    .ifPresent(session -> session.select(List.of(subjects.get(row).step()))));
  }

  private static String summary(Subject subject) {
    if (subject.state() == StepState.INVALID || subject.record().isEmpty()) {
      return subject.error();
    }
    StepResult result = subject.record().get().result();
    List<String> marks = new ArrayList<>();
    if (subject.isStale()) {
      marks.add("stale");
    }
    if (result.status() != Status.OK && !result.headline().equals(result.status().label())) {
      marks.add(result.status().label());
    }
    if (!result.warnings().isEmpty()) {
      marks.add("with warnings");
    }
    return (marks.isEmpty() ? "" : "(" + String.join(", ", marks) + ") ") + result.headline();
  }

  private void step(Subject subject) {
    Optional<StepResult> result = subject.record().map(StepRecord::result);
    sheet.addHeading(
        subject.name(),
        result.isPresent() ? summary(subject) : "",
        "All steps",
        () -> follower.session().ifPresent(session -> session.select(List.of())));
    subject.notice().ifPresent(sheet::add);
    if (result.isPresent()) {
      for (Section section : views.sections(result.get())) {
        sheet.add(section);
      }
      controls.add(result.get());
    }
  }
}
