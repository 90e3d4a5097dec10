package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.base.Model;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Families;
import org.leeway.report.ReportWriter;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.Companion;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.PastRun;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.files.Document;

/** The session behind an editor. */
public final class Session implements ModelSession {
  private final SessionHost host;
  private final StepCatalog catalog = Services.catalog();
  private final Families families = Families.builtIn().with(Services.all(DistributionFamily.class));
  private final Listeners listeners = new Listeners();
  private final Checker checker;
  private final Runner runner;
  private final DiskSync disk;
  private Document document;
  private EditingDomain domain;
  private List<EObject> selection = List.of();
  private long checkedRevision;
  private long activity;
  private boolean dirtyBeyondStack;
  private boolean committing;
  private boolean closed;

  /** Opens a document until its owner is disposed of. */
  public Session(Widget owner, Document document, SessionHost host) {
    this.host = host;
    this.document = document;
    domain = newDomain();
    checker = new Checker(owner.getDisplay(), this::root, catalog, this::checked);
    runner = new Runner(this, owner.getDisplay(), host, checker);
    disk = new DiskSync(this, host);
    owner.addDisposeListener(event -> close());
    FileWatch.start(owner, () -> this.document.paths(), disk::look);
    FileWatch.start(owner, () -> List.of(runner.resultsFile()), () -> runner.readResults(false));
    runner.readResults(true);
    checker.startOver();
  }

  private EditingDomain newDomain() {
    checkedRevision = document.revision();
    EditingDomain fresh = Domains.over(document.resources());
    fresh.getCommandStack().addCommandStackListener(event -> edited());
    return fresh;
  }

  private void edited() {
    activity++;
    // Moving a node changes no model, and needs no check.
    if (checkedRevision != document.revision()) {
      checkedRevision = document.revision();
      checker.checkSoon();
    }
    List<EObject> before = selection;
    selection = selection.stream().filter(each -> each.eResource() != null).toList();
    host.dirtyChanged();
    fire(Change.MODEL);
    if (!selection.equals(before)) {
      fire(Change.SELECTION);
    }
  }

  private void checked() {
    runner.checked();
    fire(Change.PROBLEMS, Change.STATES);
  }

  private void close() {
    closed = true;
    cancel();
    checker.close();
    listeners.clear();
  }

  void replace(Document fresh) {
    List<URI> selected = selection.stream().map(EcoreUtil::getURI).toList();
    host.aboutToReload();
    document = fresh;
    domain = newDomain();
    dirtyBeyondStack = fresh.isEdited();
    List<EObject> found = new ArrayList<>();
    for (URI uri : selected) {
      Optional.ofNullable(fresh.resources().getEObject(uri, false)).ifPresent(found::add);
    }
    selection = List.copyOf(found);
    checker.startOver();
    host.dirtyChanged();
    fire(Change.RELOADED);
    fire(Change.MODEL, Change.PROBLEMS, Change.STATES, Change.SELECTION);
  }

  void markDirty() {
    dirtyBeyondStack = true;
    host.dirtyChanged();
  }

  /** Rises with each edit and each selection. */
  long activity() {
    return activity;
  }

  boolean isClosed() {
    return closed;
  }

  void fire(Change... kinds) {
    listeners.fire(kinds);
  }

  /** The files as they were last read. */
  public Document document() {
    return document;
  }

  /** Has the fields turn what was typed into commands. */
  public void commit() {
    if (!committing) {
      committing = true;
      fire(Change.COMMIT);
      committing = false;
    }
  }

  /** Whether closing would lose anything. */
  public boolean isDirty() {
    return dirtyBeyondStack || disk.isDeleted() || stack().isSaveNeeded();
  }

  /** Writes the edited files, over whatever is on disk. */
  public void save() throws IOException {
    // If only some files get written, no place in the undo history matches the disk.
    dirtyBeyondStack = true;
    document.save();
    dirtyBeyondStack = false;
    stack().saveIsDone();
    disk.look();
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

  private BasicCommandStack stack() {
    return (BasicCommandStack) domain.getCommandStack();
  }

  @Override
  public Path file() {
    return document.file();
  }

  @Override
  public Model root() {
    return document.root();
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public void execute(Command command) {
    if (!closed) {
      stack().execute(command);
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

  @Override
  public void attach(Widget owner, Companion companion) {
    Runnable detach = document.attach(companion);
    owner.addDisposeListener(event -> detach.run());
  }

  private static String id(Step step) {
    return String.valueOf(step.getId());
  }
}
