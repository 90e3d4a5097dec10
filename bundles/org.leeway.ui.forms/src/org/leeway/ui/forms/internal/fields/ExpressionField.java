package org.leeway.ui.forms.internal.fields;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.units.Unit;

/** A formula of the study's parameters. */
public class ExpressionField extends FeatureField {
  private final EObject home;

  public ExpressionField(EObject owner, EStructuralFeature feature, EObject home) {
    super(owner, feature);
    this.home = home;
  }

  @Override
  public Style style() {
    return Style.FORMULA;
  }

  @Override
  public Optional<Unit> unit() {
    return Optional.of(Unit.ONE);
  }

  @Override
  public Optional<Fault> check(String text) {
    return Vocabulary.ofParameters(home).check(text);
  }

  @Override
  public List<Proposal> proposals(String before) {
    return Vocabulary.ofParameters(home).proposals(before);
  }
}
