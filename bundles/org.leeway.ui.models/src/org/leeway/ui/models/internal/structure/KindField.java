package org.leeway.ui.models.internal.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.leeway.model.validation.Problem;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Removal;

/** Whether a part is there, and of which kind. A change of kind keeps what both kinds have. */
final class KindField extends FeatureField {
  private final EReference role;
  private final List<EClass> kinds;

  /** The row, for a part that is one of a list. */
  private final Optional<EObject> row;

  KindField(EObject owner, EReference role, Optional<EObject> row) {
    super(owner, role);
    this.role = role;
    this.row = row;
    kinds = Kinds.of(role);
  }

  @Override
  public String label() {
    return style() == Style.FLAG ? "Included" : "Kind";
  }

  @Override
  public String help() {
    return part().map(each -> Labels.help(each.eClass())).orElse("");
  }

  @Override
  public Style style() {
    return kinds.size() == 1 ? Style.FLAG : Style.CHOICE;
  }

  @Override
  public String text() {
    return style() == Style.FLAG
        ? String.valueOf(part().isPresent())
        : part().map(each -> Labels.title(each.eClass())).orElse("");
  }

  @Override
  public String prompt() {
    return role.isMany() || role.isRequired() ? "" : "none";
  }

  @Override
  public List<String> choices() {
    return kinds.stream().map(Labels::title).toList();
  }

  @Override
  public boolean owns(Problem problem) {
    return !role.isMany() && super.owns(problem);
  }

  @Override
  public void write(Changes changes, String text) {
    Optional<EObject> old = part();
    if (text.isBlank() || text.equals("false")) {
      if (!role.isMany()) {
        Removal.remove(changes, old.stream().toList());
      }
      return;
    }
    EClass kind =
        kinds.get(style() == Style.FLAG ? 0 : choices().indexOf(Labels.choose(text, choices())));
    if (old.filter(each -> each.eClass() == kind).isPresent()) {
      return;
    }
    EObject made = old.map(each -> Kinds.convert(each, kind)).orElseGet(() -> Kinds.create(kind));
    int index = role.isMany() ? ((List<?>) owner.eGet(role)).indexOf(old.orElseThrow()) : -1;
    Removal.remove(changes, old.stream().toList());
    if (role.isMany()) {
      changes.add(owner, role, made, index);
    } else {
      changes.set(owner, role, made);
    }
  }

  private Optional<EObject> part() {
    return owner.eGet(role) instanceof EObject single ? Optional.of(single) : row;
  }
}
