package org.leeway.ui.models.internal.uncertainty;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.Element;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyPackage.Literals;
import org.leeway.model.uncertainty.Variable;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.ComputedField;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.LinkField;
import org.leeway.ui.forms.internal.tables.ListRows;

/** The properties of a turbine or site that one variable makes uncertain. */
final class TargetRows extends ListRows {
  TargetRows(Variable variable) {
    super(variable, Literals.VARIABLE__TARGETS, Literals.PROPERTY_TARGET);
    addColumn(20, row -> new PartField(row, variable));
    addColumn(18, row -> new PropertyField((PropertyTarget) row));
    addColumn(8, Literals.PROPERTY_TARGET__EFFECT);
    addColumn(
        10,
        row ->
            new ComputedField(
                "Nominal value",
                "The value in the turbine or site.",
                nominal((PropertyTarget) row)));
  }

  @Override
  public String noun() {
    return "property";
  }

  private static List<EAttribute> varying(@Nullable EObject element) {
    return element == null || element instanceof Variable
        ? List.of()
        : element.eClass().getEAllAttributes().stream()
            .filter(each -> QuantitySpec.of(each).filter(spec -> !spec.isWhole()).isPresent())
            .toList();
  }

  private static Optional<EAttribute> property(PropertyTarget target) {
    return varying(target.getElement()).stream()
        .filter(each -> each.getName().equals(target.getProperty()))
        .findFirst();
  }

  private static String nominal(PropertyTarget target) {
    return property(target)
        .map(each -> Objects.toString(target.getElement().eGet(each), ""))
        .orElse("");
  }

  private static final class PartField extends LinkField {
    PartField(EObject target, Variable variable) {
      super(target, Literals.PROPERTY_TARGET__ELEMENT, variable);
    }

    @Override
    public String label() {
      return "Part";
    }

    @Override
    public String help() {
      return "The part of a turbine or site. Type some of its name, such as \"can 2\", or press Enter for the list.";
    }

    @Override
    protected boolean accepts(EObject element) {
      return element instanceof Element && !varying(element).isEmpty();
    }
  }

  private static final class PropertyField extends FeatureField {
    private final PropertyTarget target;

    PropertyField(PropertyTarget target) {
      super(target, Literals.PROPERTY_TARGET__PROPERTY);
      this.target = target;
    }

    @Override
    public Style style() {
      return Style.CHOICE;
    }

    @Override
    public String text() {
      return property(target).map(Labels::title).orElseGet(super::text);
    }

    @Override
    public List<String> choices() {
      return varying(target.getElement()).stream().map(Labels::title).toList();
    }

    @Override
    public void write(Changes changes, String text) {
      String name =
          text.isBlank()
              ? ""
              : varying(target.getElement())
                  .get(choices().indexOf(Labels.choose(text, choices())))
                  .getName();
      changes.setText(target, feature, name);
    }
  }
}
