package org.leeway.sirius.internal.bridge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.leeway.model.workflow.Study;

/** An open diagram editor of Sirius. */
public final class SiriusEditor {
  private final IEditorPart part;
  private final Foreign editor;

  /** Wraps an editor that implements Sirius's {@code DDiagramEditor}. */
  public SiriusEditor(IEditorPart part) {
    this.part = part;
    editor = Foreign.of(part);
  }

  /** The editor as the workbench knows it. */
  public IEditorPart part() {
    return part;
  }

  /** Whether it is the active editor of its window. */
  public boolean isOnTop() {
    return part.getSite().getPage().getActiveEditor() == part;
  }

  /** Puts a message in the status line. */
  public void showStatus(String text) {
    part.getEditorSite().getActionBars().getStatusLineManager().setMessage(text);
  }

  /** Its session. */
  public SiriusSession session() {
    return new SiriusSession(editor.call("getSession"));
  }

  /** The study that it shows; empty for other people's diagrams, and for one that is not loaded. */
  public Optional<Study> study() {
    return diagram()
        .flatMap(SiriusEditor::target)
        .filter(root -> root instanceof Study && root.eResource() != null)
        .map(Study.class::cast);
  }

  /** The diagram's widget; empty while the editor is being set up, and when it is gone. */
  public Optional<Control> control() {
    Foreign viewer = editor.call("getDiagramGraphicalViewer");
    Foreign control = viewer.isNull() ? viewer : viewer.call("getControl");
    return control.isNull()
        ? Optional.empty()
        : Optional.of(control.as(Control.class)).filter(each -> !each.isDisposed());
  }

  /** The model objects that are selected. The diagram's background counts as none. */
  public List<EObject> selection() {
    List<EObject> selected = new ArrayList<>();
    if (part.getSite().getSelectionProvider().getSelection()
        instanceof IStructuredSelection parts) {
      for (Object each : parts) {
        if (Adapters.adapt(each, EObject.class) != null) {
          Foreign element = Foreign.of(each).call("resolveSemanticElement");
          if (!element.isNull()) {
            target(element.as(EObject.class)).ifPresent(selected::add);
          }
        }
      }
    }
    return selected.stream().filter(each -> !(each instanceof Study)).distinct().toList();
  }

  /** Selects the figures of some model objects, and says whether the diagram has any. */
  public boolean select(Collection<? extends EObject> objects) {
    List<EObject> figures = new ArrayList<>();
    for (EObject diagram : diagram().stream().toList()) {
      for (Object each : Foreign.of(diagram).call("getRepresentationElements").members()) {
        if (target((EObject) each).filter(objects::contains).isPresent()) {
          figures.add((EObject) each);
        }
      }
    }
    if (!figures.isEmpty()) {
      Foreign.type(SiriusSession.UI, "business.api.dialect.DialectUIManager")
          .constant("INSTANCE")
          .call("selectAndReveal", part, figures);
    }
    return !figures.isEmpty();
  }

  /** Draws the decorations anew. Unlike a refresh of the diagram, this is no edit. */
  public void redecorate() {
    if (control().isEmpty() || diagram().isEmpty()) {
      return;
    }
    Foreign.of(diagram().get()).call("getUiState").call("getDecorationImage").as(Map.class).clear();
    for (Object figure : editor.call("getDiagramEditPart").call("getChildren").members()) {
      Foreign policy = Foreign.of(figure).call("getEditPolicy", "DecorationPolicy");
      if (!policy.isNull()) {
        policy.call("refresh");
      }
    }
  }

  private Optional<EObject> diagram() {
    Foreign diagram = editor.call("getRepresentation");
    return diagram.isNull() ? Optional.empty() : Optional.of(diagram.as(EObject.class));
  }

  private static Optional<EObject> target(EObject figure) {
    EStructuralFeature target = figure.eClass().getEStructuralFeature("target");
    return target != null && figure.eGet(target) instanceof EObject object
        ? Optional.of(object)
        : Optional.empty();
  }
}
