package org.leeway.ui.forms.internal.fields;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.edit.names.NameSpace;
import org.leeway.model.Links;
import org.leeway.model.base.Model;

/** The elements that a link may point at, each under a label of its own. */
public final class Candidates {
  private final Map<String, EObject> byLabel;

  /** Looks in the file of an object and in all that it, or its study, links to. */
  public Candidates(EObject home, Predicate<EObject> wanted) {
    EObject root =
        EcoreUtil.getRootContainer(NameSpace.study(home).map(EObject.class::cast).orElse(home));
    List<? extends EObject> trees =
        root instanceof Model model ? Links.roots(model) : List.of(root);
    List<EObject> found = new ArrayList<>();
    for (Iterator<EObject> all = EcoreUtil.getAllContents(trees); all.hasNext(); ) {
      EObject each = all.next();
      if (wanted.test(each)) {
        found.add(each);
      }
    }
    boolean oneKind = found.stream().map(EObject::eClass).distinct().count() == 1;
    boolean oneModel = found.stream().map(Candidates::modelOf).distinct().count() == 1;
    byLabel =
        Labels.distinct(
            found,
            each -> {
              String label = oneKind || each instanceof Model ? Labels.of(each) : Labels.path(each);
              return oneModel || each instanceof Model
                  ? label
                  : label + " in " + Labels.of(modelOf(each));
            });
  }

  public List<String> labels() {
    return List.copyOf(byLabel.keySet());
  }

  /** The label of what a link points at, even if that is no candidate; empty for no link. */
  public String labelOf(@Nullable Object target) {
    if (!(target instanceof EObject element)) {
      return "";
    }
    return byLabel.entrySet().stream()
        .filter(entry -> entry.getValue() == element)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> Labels.of(element));
  }

  /** The candidate with this label, or else the only one with this name. Refuses any other text. */
  public EObject get(String text) {
    List<EObject> named =
        byLabel.values().stream().filter(each -> Labels.of(each).equals(text)).toList();
    return named.size() == 1 && !byLabel.containsKey(text)
        ? named.get(0)
        : Objects.requireNonNull(byLabel.get(Labels.choose(text, byLabel.keySet())));
  }

  private static EObject modelOf(EObject object) {
    return object instanceof Model || object.eContainer() == null
        ? object
        : modelOf(object.eContainer());
  }
}
