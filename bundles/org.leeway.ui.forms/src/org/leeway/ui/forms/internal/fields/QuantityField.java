package org.leeway.ui.forms.internal.fields;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.QuantitySpec;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** A number with a unit and a range. */
final class QuantityField extends FeatureField {
  private final QuantitySpec spec;

  QuantityField(EObject owner, EStructuralFeature feature, QuantitySpec spec) {
    super(owner, feature);
    this.spec = spec;
  }

  @Override
  public String help() {
    return super.help()
        + (spec.range().isEmpty() ? "" : " " + Labels.capitalised(spec.range()) + ".");
  }

  @Override
  public String text() {
    return BareNumbers.shown(super.text(), spec.unit());
  }

  @Override
  public Optional<Unit> unit() {
    return Optional.of(spec.unit());
  }

  @Override
  public Optional<Fault> check(String text) {
    try {
      if (!text.isBlank()) {
        spec.toSi(BareNumbers.complete(text.strip(), spec.unit()));
      }
      return Optional.empty();
    } catch (UnitException | Refusal fault) {
      return Optional.of(Fault.error(String.valueOf(fault.getMessage())));
    }
  }

  @Override
  public void write(Changes changes, String text) {
    changes.setText(owner, feature, BareNumbers.complete(text, spec.unit()));
  }
}
