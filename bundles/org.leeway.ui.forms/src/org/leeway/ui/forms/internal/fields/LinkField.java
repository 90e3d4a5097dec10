package org.leeway.ui.forms.internal.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** A link to another element, chosen by its label. */
public class LinkField extends FeatureField {
  private final EReference link;
  private final EObject home;

  public LinkField(EObject owner, EReference link, EObject home) {
    super(owner, link);
    this.link = link;
    this.home = home;
  }

  /** Whether the link may point at an element. */
  protected boolean accepts(EObject element) {
    return link.getEReferenceType().isInstance(element);
  }

  @Override
  public Style style() {
    return Style.CHOICE;
  }

  @Override
  public String text() {
    return owner.eIsSet(link) ? candidates().labelOf(owner.eGet(link)) : "";
  }

  @Override
  public List<String> choices() {
    return candidates().labels();
  }

  @Override
  public void write(Changes changes, String text) {
    changes.set(owner, link, text.isBlank() ? null : candidates().get(text));
  }

  private Candidates candidates() {
    return new Candidates(home, this::accepts);
  }
}
