package org.leeway.ui.forms.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.leeway.engine.StepCatalog;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.ScriptCommand;

/** What all the fields of one page or panel share: the domain, the problems and the typed text. */
public final class FormContext {
  private final Control root;
  private final EditingDomain domain;
  private final StepCatalog catalog;
  private final Supplier<List<Problem>> problems;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<Runnable> committers = new ArrayList<>();
  private boolean refreshDue;

  /** A context that lasts as long as a control. Its maker says when to refresh and to commit. */
  public FormContext(
      Control root, EditingDomain domain, StepCatalog catalog, Supplier<List<Problem>> problems) {
    this.root = root;
    this.domain = domain;
    this.catalog = catalog;
    this.problems = problems;
  }

  /** A context that follows a session for as long as a control lasts. */
  public static FormContext of(Control root, ModelSession session) {
    FormContext context =
        new FormContext(root, session.domain(), session.catalog(), session::problems);
    session.listen(root, context::refreshSoon, Change.MODEL, Change.PROBLEMS);
    session.listen(root, context::commit, Change.COMMIT, Change.SELECTION);
    return context;
  }

  public EditingDomain domain() {
    return domain;
  }

  public StepCatalog catalog() {
    return catalog;
  }

  public List<Problem> problems() {
    return problems.get();
  }

  /** Makes one undoable edit, and gives the reason if it is refused. */
  public Optional<String> edit(String label, Consumer<Changes> script) {
    return ScriptCommand.run(domain, label, script);
  }

  /** Stores the text that is being typed, if any. */
  public void commit() {
    List.copyOf(committers).forEach(Runnable::run);
  }

  /** Calls back after changes to the model or its problems, while the owner lasts. */
  public void onRefresh(Widget owner, Runnable refresher) {
    register(owner, refreshers, refresher);
  }

  void onCommit(Widget owner, Runnable committer) {
    register(owner, committers, committer);
  }

  /** Refreshes once the present event is over, so that no control goes while it is at work. */
  public void refreshSoon() {
    if (!refreshDue && !root.isDisposed()) {
      refreshDue = true;
      root.getDisplay().asyncExec(this::catchUp);
    }
  }

  /** Carries out a refresh that is due. */
  public void catchUp() {
    if (refreshDue && !root.isDisposed()) {
      refreshDue = false;
      List.copyOf(refreshers).stream().filter(refreshers::contains).forEach(Runnable::run);
    }
  }

  private static void register(Widget owner, List<Runnable> list, Runnable callback) {
    list.add(callback);
    owner.addListener(SWT.Dispose, event -> list.remove(callback));
  }
}
