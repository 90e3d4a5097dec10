package org.leeway.ui.workflow.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.swt.widgets.Widget;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.edit.Edit;
import org.leeway.edit.WorkflowEdits;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.ModelSession;

/** A session's study with its layout. Every edit of the page goes through here as one command. */
public final class Workflow {
  private final ModelSession session;
  private final Study study;
  private final WorkflowEdits edits;
  private final StudyLayout file = new StudyLayout();
  private Layout layout;
  private Diagram diagram;

  /** Reads the layout, and follows the study for as long as a widget lives. */
  public Workflow(ModelSession session, Study study, Widget owner) {
    this.session = session;
    this.study = study;
    edits = WorkflowEdits.of(session.domain(), study, session.catalog());
    session.attach(owner, file);
    layout = file.complete(study);
    diagram = Diagram.of(study, session.catalog(), layout);
  }

  /** Catches up with the study after a command. */
  public void refresh() {
    layout = file.complete(study);
    diagram = Diagram.of(study, session.catalog(), layout);
  }

  /** The session. */
  public ModelSession session() {
    return session;
  }

  /** The study. */
  public Study study() {
    return study;
  }

  /** The rules and operations. */
  public WorkflowEdits edits() {
    return edits;
  }

  /** The places of all steps and notes. */
  public Layout layout() {
    return layout;
  }

  /** Why the layout file could not be read whole. */
  public Optional<String> layoutFault() {
    return file.fault();
  }

  /** The diagram. */
  public Diagram diagram() {
    return diagram;
  }

  /** The diagram as it would be with some other places. */
  public Diagram diagramWith(Layout changes) {
    return Diagram.of(study, session.catalog(), layout.with(changes));
  }

  /** The selected steps, notes and wires. */
  public List<Element> selection() {
    return session.selection().stream()
        .filter(
            object -> object instanceof Step || object instanceof Note || object instanceof Wire)
        .filter(object -> object.eContainer() == study)
        .map(Element.class::cast)
        .toList();
  }

  /** The selection, if it is one element of a kind. */
  public <E extends Element> Optional<E> selected(Class<E> kind) {
    List<Element> selection = selection();
    return selection.stream()
        .filter(e -> selection.size() == 1 && kind.isInstance(e))
        .map(kind::cast)
        .findAny();
  }

  /** Makes an edit that leaves the diagram's shape alone, and so its layout file too. */
  public void make(Edit edit) {
    session.execute(edit.command());
  }

  /**
   * Makes an edit together with the layout that goes with it, and selects the steps and notes that
   * it adds. From then on every place is stored, or the next opening would arrange them otherwise.
   */
  public void make(Edit edit, Layout after) {
    if (!edit.command().canExecute()) {
      return;
    }
    String label = edit.command().getLabel();
    List<Command> parts = new ArrayList<>(List.of(edit.command(), file.storing(label, after)));
    session.execute(new CompoundCommand(0, label, parts));
    List<Element> added = edit.created().stream().filter(e -> !(e instanceof Wire)).toList();
    if (!added.isEmpty()) {
      session.select(added);
    }
  }

  /** Gives some elements other places, which changes the layout file alone. */
  public void place(String label, Layout changes) {
    Layout after = layout.with(changes);
    if (!after.equals(layout)) {
      session.execute(file.storing(label, after));
    }
  }
}
