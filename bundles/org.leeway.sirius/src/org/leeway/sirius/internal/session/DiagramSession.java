package org.leeway.sirius.internal.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.Snapshot;
import org.leeway.model.Snapshots;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Families;
import org.leeway.report.ReportWriter;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.Companion;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.PastRun;
import org.leeway.ui.editing.StepState;

/**
 * A Sirius session as a {@link ModelSession}, so that the Properties, Result and Problems views
 * serve its diagrams as they do Leeway's own editor. It lasts while one of them is open.
 */
final class DiagramSession implements ModelSession {
  private static final int PAUSE_MILLIS = 150;

  private final Display display = Display.getCurrent();
  private final StepCatalog catalog = new Workbench().catalog();
  private final Families families =
      Families.builtIn().with(Workbench.services(DistributionFamily.class));
  private final Listeners listeners = new Listeners();
  private final Runnable checkLater = () -> check(any -> {});
  private final EditingDomain domain;
  private final Path file;
  private final Runs runs;
  private final Diagrams diagrams;
  private Study study;
  private Optional<Check> check = Optional.empty();
  private List<EObject> selection = List.of();
  private long edits;
  private long checkedEdits = -1;
  private boolean running;
  private boolean closed;

  DiagramSession(Study study, EditingDomain domain, Diagrams diagrams) {
    this.study = study;
    this.domain = domain;
    this.diagrams = diagrams;
    file = ModelFiles.pathOf(study).orElseThrow();
    runs = new Runs(file);
    // A transactional stack tells of a command on any thread, and before its transaction is over.
    domain
        .getCommandStack()
        .addCommandStackListener(event -> Background.later(display, this::edited));
    lookAgain();
  }

  /** Checks anew, and reads the results of runs made elsewhere. */
  void lookAgain() {
    if (!running && runs.readResults()) {
      listeners.fire(Change.STATES, Change.RESULTS);
    }
    display.timerExec(0, checkLater);
  }

  /** Has the fields turn what was typed into commands. */
  void commit() {
    listeners.fire(Change.COMMIT);
  }

  void reloaded(Study fresh) {
    study = fresh;
    check = Optional.empty();
    selection = List.of();
    listeners.fire(Change.RELOADED);
    edited();
  }

  void close() {
    cancel();
    closed = true;
  }

  private void edited() {
    if (!closed) {
      edits++;
      display.timerExec(PAUSE_MILLIS, checkLater);
      select(selection.stream().filter(each -> each.eResource() != null).toList());
      listeners.fire(Change.MODEL);
    }
  }

  private void check(Consumer<Check> then) {
    if (closed) {
      return;
    }
    long asOf = edits;
    Snapshot<Study> snapshot = Snapshots.copy(study);
    Background.start(
        display,
        "Checking " + file,
        () -> Check.of(snapshot, catalog),
        found -> {
          if (!closed) {
            if (asOf == edits) {
              check = Optional.of(found);
              checkedEdits = asOf;
              listeners.fire(Change.PROBLEMS, Change.STATES);
            }
            then.accept(found);
          }
        });
  }

  private void run(Optional<Step> upTo) {
    if (!running) {
      running = true;
      runs.setCancelled(false);
      // Later, since a tool of the diagram calls this within its transaction.
      Background.later(
          display,
          () -> {
            commit();
            listeners.fire(Change.STATES);
            check(found -> launch(found, upTo));
          });
    }
  }

  private void launch(Check found, Optional<Step> upTo) {
    Optional<Plan> plan =
        found.plan().map(all -> upTo.map(step -> all.upTo(step.getId())).orElse(all));
    Optional<Problem> error =
        plan
            .map(each -> Check.originals(found.snapshot(), each.problems()))
            .orElse(found.problems())
            .stream()
            .filter(Problem::isError)
            .findFirst();
    if (error.isPresent()) {
      Problem first = error.get();
      String trouble = "Nothing was run. In " + first.place() + ": " + first.message();
      end(new Runs.Outcome(Optional.empty(), Optional.of(trouble)));
      return;
    }
    List<ReportWriter> writers = Workbench.services(ReportWriter.class);
    Background.start(
        display, "Running " + file, () -> runs.execute(plan.orElseThrow(), writers), this::end);
    follow();
  }

  private void follow() {
    if (running && !closed) {
      listeners.fire(Change.STATES);
      display.timerExec(PAUSE_MILLIS, this::follow);
    }
  }

  private void end(Runs.Outcome outcome) {
    running = false;
    if (!closed) {
      outcome.result().ifPresent(runs::ended);
      listeners.fire(Change.STATES, Change.RESULTS);
      outcome.trouble().ifPresent(text -> Workbench.tell("Run", text));
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Model root() {
    return study;
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public void execute(Command command) {
    if (!closed && command.canExecute()) {
      domain.getCommandStack().execute(command);
    }
  }

  @Override
  public StepCatalog catalog() {
    return catalog;
  }

  @Override
  public Families families() {
    return families;
  }

  @Override
  public List<Problem> problems() {
    return check.map(last -> last.problems()).orElse(List.of());
  }

  @Override
  public List<Problem> problems(Step step) {
    return check.map(last -> last.problems(step)).orElse(List.of());
  }

  @Override
  public boolean isChecked() {
    return checkedEdits == edits;
  }

  @Override
  public Optional<Plan> plan() {
    return check.flatMap(Check::plan);
  }

  @Override
  public StepState state(Step step) {
    return check.map(last -> runs.state(step, last)).orElse(StepState.READY);
  }

  @Override
  public double progress(Step step) {
    return runs.progress(step.getId());
  }

  @Override
  public Optional<StepRecord> record(Step step) {
    return runs.record(step.getId());
  }

  @Override
  public Optional<RunResult> lastRun() {
    return runs.past().stream().reduce((earlier, later) -> later).map(PastRun::result);
  }

  @Override
  public List<PastRun> runs() {
    return runs.past();
  }

  @Override
  public void runAll() {
    run(Optional.empty());
  }

  @Override
  public void runUpTo(Step step) {
    run(Optional.of(step));
  }

  @Override
  public void cancel() {
    runs.setCancelled(true);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public List<EObject> selection() {
    return selection;
  }

  @Override
  public void select(Collection<? extends EObject> objects) {
    List<EObject> now = List.copyOf(objects);
    if (!now.equals(selection)) {
      selection = now;
      listeners.fire(Change.SELECTION);
    }
  }

  @Override
  public void reveal(EObject object) {
    diagrams.reveal(object);
  }

  @Override
  public void reveal(Problem problem) {
    diagrams.reveal(problem);
  }

  @Override
  public void listen(Widget owner, Runnable listener, Change... kinds) {
    listeners.add(owner, listener, kinds);
  }

  @Override
  public void attach(Widget owner, Companion companion) {
    throw new UnsupportedOperationException("Sirius keeps the layout of its diagrams itself.");
  }
}
