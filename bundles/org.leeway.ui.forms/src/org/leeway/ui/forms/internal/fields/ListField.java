package org.leeway.ui.forms.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A list of values or links, as one text with semicolons between them. */
final class ListField extends FeatureField {
  private final EObject home;

  ListField(EObject owner, EStructuralFeature feature, EObject home) {
    super(owner, feature);
    this.home = home;
  }

  @Override
  public String help() {
    return super.help() + " Put a semicolon between them.";
  }

  @Override
  public String text() {
    return ((List<?>) owner.eGet(feature))
        .stream()
            .map(
                each ->
                    each instanceof EObject && feature instanceof EReference
                        ? candidates().labelOf(each)
                        : String.valueOf(each))
            .collect(Collectors.joining("; "));
  }

  @Override
  public void write(Changes changes, String text) {
    List<Object> values = new ArrayList<>();
    for (String item : text.split(";")) {
      if (!item.isBlank()) {
        values.add(
            feature instanceof EReference ? candidates().get(item.strip()) : parse(item.strip()));
      }
    }
    changes.set(owner, feature, values.isEmpty() ? null : values);
  }

  private Candidates candidates() {
    return new Candidates(home, feature.getEType()::isInstance);
  }
}
