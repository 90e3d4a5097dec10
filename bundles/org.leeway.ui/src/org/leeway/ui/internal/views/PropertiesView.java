package org.leeway.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.PropertiesPanel;
import org.leeway.ui.editing.PropertiesPanelFactory;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.session.LiveSession;

/** Shows the form that a plug-in has for the selected object. */
public final class PropertiesView extends SessionView {
  private Optional<Content> content = Optional.empty();

  @Override
  String idleText() {
    return "Open a study and select a step to see its settings.";
  }

  @Override
  void show(Composite parent, ModelSession session) {
    Content shown = new Content(parent, session);
    content = Optional.of(shown);
    parent.addDisposeListener(event -> content = Optional.empty());
    // Later, since the form's own command may be what changed the selection.
    session.listen(parent, () -> parent.getDisplay().asyncExec(shown::update), Change.SELECTION);
    session.listen(parent, shown::update, Change.RELOADED);
    shown.update();
  }

  /** Shows the form that holds the field at fault, and gives the field the focus. */
  public void reveal(Problem problem) {
    content.ifPresent(shown -> shown.reveal(problem));
  }

  private final class Content {
    private final Composite parent;
    private final ModelSession session;
    private final List<PropertiesPanelFactory> factories =
        Services.all(PropertiesPanelFactory.class);
    private List<EObject> subjects = List.of();
    private Optional<PropertiesPanel> panel = Optional.empty();

    Content(Composite parent, ModelSession session) {
      this.parent = parent;
      this.session = session;
    }

    void reveal(Problem problem) {
      for (EObject each = problem.element(); each != null; each = each.eContainer()) {
        if (factory(each).isPresent()) {
          // A wire has no form, and should stay selected rather than give way to its study.
          if (each == problem.element() || each != session.root()) {
            session.select(List.of(each));
            update();
            getSite().getPage().activate(PropertiesView.this);
            panel.ifPresent(form -> form.reveal(problem));
          }
          return;
        }
      }
    }

    void update() {
      if (parent.isDisposed()) {
        return;
      }
      List<EObject> now =
          session.selection().isEmpty() ? List.of(session.root()) : session.selection();
      if (now.equals(subjects)) {
        return;
      }
      if (session instanceof LiveSession open
          && subjects.stream().allMatch(each -> belongs(each, open))) {
        open.commit();
      }
      subjects = now;
      panel = Optional.empty();
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      if (now.size() == 1) {
        factory(now.get(0)).ifPresent(factory -> create(factory, now.get(0)));
      }
      if (parent.getChildren().length == 0) {
        hint(
            parent,
            now.size() == 1
                ? "Select a step to see its settings."
                : now.size() + " objects are selected. Select one step to see its settings.");
      }
      parent.layout(true, true);
    }

    private void create(PropertiesPanelFactory factory, EObject subject) {
      Log.guarded("A form", () -> panel = Optional.of(factory.create(parent, session, subject)));
    }

    private Optional<PropertiesPanelFactory> factory(EObject object) {
      return factories.stream().filter(each -> each.accepts(object)).findFirst();
    }
  }

  private static boolean belongs(EObject object, ModelSession session) {
    return object.eResource() != null
        && object.eResource().getResourceSet() == session.domain().getResourceSet();
  }
}
