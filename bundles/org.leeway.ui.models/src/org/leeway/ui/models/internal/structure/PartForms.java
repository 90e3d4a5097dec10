package org.leeway.ui.models.internal.structure;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.leeway.model.base.Model;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.probability.Families;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Form;
import org.leeway.ui.forms.internal.widgets.TableView;
import org.leeway.ui.models.internal.uncertainty.UncertaintyForm;

/**
 * Makes forms from a metamodel's features and annotations alone, so that a new feature needs no
 * code here.
 */
final class PartForms {
  /** With more columns than this, the row at the cursor is also shown as a form. */
  private static final int MOST_COLUMNS_IN_VIEW = 10;

  private record Named(EObject row, String name) {}

  private final Families families;
  private final Consumer<EObject> selected;

  /** Forms that tell which part the user is working on. */
  PartForms(Families families, Consumer<EObject> selected) {
    this.families = families;
    this.selected = selected;
  }

  /** Adds the values of an element. */
  void addValues(Form form, EObject element) {
    form.problems(
        problem ->
            problem.element() == element
                && problem
                    .feature()
                    .filter(feature -> feature != element.eClass().getEIDAttribute())
                    .isEmpty());
    Kinds.values(element.eClass())
        .forEach(feature -> form.field(FeatureField.of(element, feature, element)));
  }

  /** Adds the part or parts that an element holds in one role. */
  void addPart(Form form, EObject owner, EReference role) {
    boolean ofRow =
        owner.eContainer() != null
            && owner.eContainmentFeature().isMany()
            && !(owner instanceof Model);
    form.heading(Labels.title(role) + (ofRow ? " of " + Labels.of(owner) : ""), Labels.help(role));
    if (role.isMany()) {
      addTable(form, owner, role);
      return;
    }
    boolean given = role.isRequired() && owner.eIsSet(role) && Kinds.of(role).size() == 1;
    if (!given) {
      form.field(new KindField(owner, role, Optional.empty()));
    }
    form.slot(
        () ->
            owner.eGet(role) instanceof EObject part
                ? Optional.of(part)
                : Optional.<EObject>empty(),
        (section, part) -> {
          if (part instanceof UncertaintyModel model) {
            UncertaintyForm.fill(section, model, families, section.control());
          } else {
            addValues(section, part);
            addParts(section, part);
          }
        });
  }

  private void addParts(Form form, EObject element) {
    Kinds.roles(element.eClass()).forEach(role -> addPart(form, element, role));
  }

  private void addTable(Form form, EObject owner, EReference list) {
    PartRows rows = new PartRows(owner, list);
    TableView table = form.table(rows);
    table.follow(() -> table.current().filter(row -> table.hasFocus()).ifPresent(selected));
    boolean wide = rows.columns().size() > MOST_COLUMNS_IN_VIEW;
    table.lead(
        form.slot(
            () ->
                table
                    .current()
                    .filter(row -> wide || !Kinds.roles(row.eClass()).isEmpty())
                    .map(row -> new Named(row, wide ? "" : Labels.of(row))),
            (section, named) -> {
              if (wide) {
                section.heading("Selected " + Labels.words(named.row.eClass()), "");
                addValues(section, named.row);
              }
              addParts(section, named.row);
            }));
  }
}
