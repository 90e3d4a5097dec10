package org.leeway.ui.forms.internal.fields;

import java.util.List;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One of the literals of an enumeration. */
final class EnumField extends FeatureField {
  private final EEnum type;

  EnumField(EObject owner, EStructuralFeature feature, EEnum type) {
    super(owner, feature);
    this.type = type;
  }

  @Override
  public Style style() {
    return Style.CHOICE;
  }

  @Override
  public String text() {
    return owner.eIsSet(feature) ? title(owner.eGet(feature)) : "";
  }

  @Override
  public String defaultText() {
    return feature.isRequired() ? "" : title(feature.getDefaultValue());
  }

  @Override
  public List<String> choices() {
    return type.getELiterals().stream().map(Labels::title).toList();
  }

  @Override
  public List<Proposal> proposals(String before) {
    return super.proposals(before).stream()
        .map(
            each ->
                new Proposal(
                    0, each.insert(), each.label(), "", Labels.help(literal(each.insert()))))
        .toList();
  }

  @Override
  public void write(Changes changes, String text) {
    changes.set(owner, feature, text.isBlank() ? null : literal(text).getInstance());
  }

  private EEnumLiteral literal(String text) {
    return type.getELiterals().get(choices().indexOf(Labels.choose(text, choices())));
  }

  private String title(Object value) {
    return Labels.title(type.getEEnumLiteralByLiteral(value.toString()));
  }
}
