package org.leeway.model.internal.rules;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.NamedElement;
import org.leeway.model.internal.Words;
import org.leeway.model.validation.Problem;

/** Collects problems, and holds the checks that several kinds of model need. */
public final class Findings {
  private final Set<Problem> problems = new LinkedHashSet<>();

  /** What has been found, each once. */
  public Collection<Problem> problems() {
    return problems;
  }

  void add(Problem problem) {
    problems.add(problem);
  }

  void error(EObject object, EStructuralFeature feature, String message) {
    add(Problem.error(object, message).withFeature(feature));
  }

  void warning(EObject object, EStructuralFeature feature, String message) {
    add(Problem.warning(object, message).withFeature(feature));
  }

  void uniqueNames(List<? extends NamedElement> elements) {
    Set<String> names = new HashSet<>();
    for (NamedElement element : elements) {
      String name = element.getName();
      if (name != null && !name.isBlank() && !names.add(name.strip())) {
        error(
            element,
            BasePackage.Literals.NAMED_ELEMENT__NAME,
            "The name " + Words.quote(name) + " is used twice. Rename one of the two.");
      }
    }
  }

  /** Requires one property of an object to be less than another, if both are given. */
  void below(EObject object, EAttribute low, EAttribute high) {
    if (Values.si(object, low) >= Values.si(object, high)) {
      error(object, low, order(object, low, "must be below", high));
    }
  }

  /** Requires one property of an object to be no more than another, if both are given. */
  void notAbove(EObject object, EAttribute low, EAttribute high) {
    if (Values.si(object, low) > Values.si(object, high)) {
      error(object, low, order(object, low, "must not be above", high));
    }
  }

  private static String order(EObject object, EAttribute low, String rule, EAttribute high) {
    return String.join(
        " ",
        "The",
        Words.of(low),
        "(" + object.eGet(low) + ")",
        rule,
        "the",
        Words.of(high),
        "(" + object.eGet(high) + "). Change one of them.");
  }

  /** Requires a property to rise along the rows of a table. */
  void rising(List<? extends EObject> rows, EAttribute key) {
    for (int i = 1; i < rows.size(); i++) {
      if (Values.si(rows.get(i), key) <= Values.si(rows.get(i - 1), key)) {
        error(
            rows.get(i),
            key,
            "The value must be above that of the entry before ("
                + rows.get(i - 1).eGet(key)
                + "). Sort the entries, and remove repeats.");
      }
    }
  }
}
