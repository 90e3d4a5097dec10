package org.leeway.ui.internal.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Families;
import org.leeway.report.ReportWriter;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.PastRun;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.Services;

/** What the sessions of all editors share: checks, runs, the selection and listeners. */
public abstract class LiveSession implements ModelSession {
  private final RunHost host;
  private final StepCatalog catalog = Services.catalog();
  private final Families families = Families.builtIn().with(Services.all(DistributionFamily.class));
  private final Listeners listeners = new Listeners();
  private final Checker checker;
  private final Runner runner;
  private List<EObject> selection = List.of();
  private long activity;
  private boolean committing;
  private boolean closed;

  /** A session that is idle until {@link #open}. */
  protected LiveSession(Display display, RunHost host) {
    this.host = host;
    checker = new Checker(display, this::root, catalog, this::checked);
    runner = new Runner(this, display, host, checker);
  }

  /** Checks the model and follows its results, until the owner is disposed of. */
  protected final void open(Widget owner) {
    owner.addDisposeListener(event -> close());
    FileWatch.start(owner, () -> List.of(runner.resultsFile()), () -> runner.readResults(false));
    runner.readResults(true);
    checker.startOver();
  }

  /** Tells the listeners of an edit, an undo or a redo. */
  protected final void announceEdit() {
    activity++;
    List<EObject> before = selection;
    selection = selection.stream().filter(each -> each.eResource() != null).toList();
    fire(Change.MODEL);
    if (!selection.equals(before)) {
      fire(Change.SELECTION);
    }
  }

  /** Tells the listeners that every model object has been replaced. */
  protected final void announceReload(List<EObject> selected) {
    selection = List.copyOf(selected);
    checker.startOver();
    fire(Change.RELOADED);
    fire(Change.MODEL, Change.PROBLEMS, Change.STATES, Change.SELECTION);
  }

  private void close() {
    closed = true;
    cancel();
    checker.close();
    listeners.clear();
  }

  private void checked() {
    runner.checked();
    fire(Change.PROBLEMS, Change.STATES);
  }

  /** Rises with each edit and each selection. */
  long activity() {
    return activity;
  }

  /** Whether the owner has been disposed of. */
  protected final boolean isClosed() {
    return closed;
  }

  void fire(Change... kinds) {
    listeners.fire(kinds);
  }

  /** Has the fields turn what was typed into commands. */
  public void commit() {
    if (!committing) {
      committing = true;
      fire(Change.COMMIT);
      committing = false;
    }
  }

  /** Checks again, for when a data file may have changed. */
  public void recheck() {
    checker.checkSoon();
  }

  /** Whether the run was asked to stop, and has not yet. */
  public boolean isCancelling() {
    return runner.current().filter(Run::isCancelled).isPresent();
  }

  /** Where the report of the last run is written. */
  public Path report() {
    return runner.resultsFile().resolveSibling(ReportWriter.FILE_NAME);
  }

  @Override
  public void execute(Command command) {
    if (!closed) {
      domain().getCommandStack().execute(command);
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
    return checker.last().problems();
  }

  @Override
  public List<Problem> problems(Step step) {
    return checker.last().stepProblems().getOrDefault(id(step), List.of());
  }

  @Override
  public boolean isChecked() {
    return checker.isCurrent();
  }

  @Override
  public Optional<Plan> plan() {
    return checker.last().plan();
  }

  @Override
  public StepState state(Step step) {
    if (runner.current().flatMap(run -> run.progress(id(step))).isPresent()) {
      return StepState.RUNNING;
    }
    if (problems(step).stream().anyMatch(Problem::isError)) {
      return StepState.INVALID;
    }
    return runner.results().state(id(step), checker.last().keys().getOrDefault(id(step), ""));
  }

  @Override
  public double progress(Step step) {
    return runner.current().flatMap(run -> run.progress(id(step))).orElse(0.0);
  }

  @Override
  public Optional<JobTable> jobs(Step step) {
    return runner.latest().flatMap(run -> run.jobs(id(step)));
  }

  @Override
  public Optional<StepRecord> record(Step step) {
    return runner.results().record(id(step));
  }

  @Override
  public Optional<RunResult> lastRun() {
    return runner.results().lastRun();
  }

  @Override
  public List<PastRun> runs() {
    return runner.results().runs();
  }

  @Override
  public void runAll() {
    runner.start(Optional.empty());
  }

  @Override
  public void runUpTo(Step step) {
    runner.start(Optional.of(step));
  }

  @Override
  public void cancel() {
    runner.current().ifPresent(Run::cancel);
    if (!closed) {
      fire(Change.STATES);
    }
  }

  @Override
  public boolean isRunning() {
    return runner.current().isPresent();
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
      activity++;
      fire(Change.SELECTION);
    }
  }

  @Override
  public void reveal(EObject object) {
    host.reveal(object);
  }

  @Override
  public void reveal(Problem problem) {
    host.reveal(problem);
  }

  @Override
  public void listen(Widget owner, Runnable listener, Change... kinds) {
    listeners.add(owner, listener, kinds);
  }

  private static String id(Step step) {
    return String.valueOf(step.getId());
  }
}
