package org.leeway.ui.models.internal.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.leeway.model.base.Model;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Form;
import org.leeway.ui.forms.internal.widgets.FormContext;
import org.leeway.ui.forms.internal.widgets.FormPage;
import org.leeway.ui.forms.internal.widgets.Part;

/** A model as a list of its parts, beside the form of the chosen one. */
final class Sections implements Part {
  private final Model model;
  private final List<EReference> roles;
  private final Consumer<EObject> selected;
  private final Table list;
  private final Composite box;
  private final Form form;
  private final ScrolledComposite scroller;

  /** The chosen line of the list; 0 is the model's own values. */
  private int chosen;

  Sections(Composite parent, ModelSession session, Model model, Consumer<EObject> selected) {
    this.model = model;
    this.selected = selected;
    roles = Kinds.roles(model.eClass());
    Theme theme = Theme.of(parent);
    box = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.GRID);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(box);
    list =
        theme.paint(
            new Table(box, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL),
            Tone.TEXT,
            Tone.CANVAS);
    list.getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Parts"));
    new TableItem(list, SWT.NONE).setText("General");
    roles.forEach(role -> new TableItem(list, SWT.NONE).setText(Labels.title(role)));
    list.select(0);
    list.addListener(
        SWT.Selection,
        event -> choose(list.getSelectionIndex() < 0 ? chosen : list.getSelectionIndex()));
    FormPage page = new FormPage(box, root -> FormContext.of(root, session));
    form = page.form();
    scroller = (ScrolledComposite) page.control();
    GridDataFactory.fillDefaults().hint(7 * list.getItemHeight() - 20, 100).applyTo(list);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    PartForms forms = new PartForms(session.families(), selected);
    form.slot(
        () -> Optional.of(chosen),
        (section, index) -> {
          if (index == 0) {
            section.heading(Labels.title(model.eClass()), Labels.help(model.eClass()));
            forms.addValues(section, model);
          } else {
            forms.addPart(section, model, roles.get(index - 1));
          }
        });
    form.add(this::markProblems);
  }

  Composite control() {
    return box;
  }

  FormContext context() {
    return form.context();
  }

  void setFocus() {
    list.setFocus();
  }

  @Override
  public void refresh() {
    form.refresh();
  }

  @Override
  public boolean reveal(Problem problem) {
    choose(sectionOf(problem.element(), problem.feature()));
    selected.accept(problem.element());
    return form.reveal(problem);
  }

  @Override
  public boolean reveal(EObject object) {
    choose(sectionOf(object, Optional.empty()));
    form.reveal(object);
    selected.accept(object);
    return true;
  }

  private void choose(int index) {
    list.select(index);
    if (index != chosen) {
      form.context().commit();
      chosen = index;
      form.refresh();
      scroller.setOrigin(0, 0);
      selected.accept(
          index > 0 && model.eGet(roles.get(index - 1)) instanceof EObject part ? part : model);
    }
  }

  private int sectionOf(EObject object, Optional<EStructuralFeature> feature) {
    if (object == model) {
      return feature
          .map(each -> new ArrayList<EStructuralFeature>(roles).indexOf(each) + 1)
          .orElse(0);
    }
    EObject parent = object.eContainer();
    return parent == null ? 0 : sectionOf(parent, Optional.of(object.eContainmentFeature()));
  }

  private void markProblems() {
    Map<Integer, Icon> marks = new HashMap<>();
    for (Problem problem : form.context().problems()) {
      if (EcoreUtil.isAncestor(model, problem.element())) {
        marks.putIfAbsent(
            sectionOf(problem.element(), problem.feature()),
            problem.isError() ? Icon.ERROR : Icon.WARNING);
      }
    }
    for (int index = 0; index < list.getItemCount(); index++) {
      Icon mark = marks.get(index);
      list.getItem(index).setImage(mark == null ? null : mark.image());
    }
  }
}
