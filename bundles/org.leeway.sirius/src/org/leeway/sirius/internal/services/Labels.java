package org.leeway.sirius.internal.services;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;

/** Puts model elements into words. */
final class Labels {
  private static final int MOST_QUANTITIES = 3;

  private Labels() {}

  /** "mooring line" for MooringLine. */
  static String words(ENamedElement element) {
    return words(element.getName());
  }

  static String words(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  static String kind(EClass type) {
    String words = words(type);
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** An object by its name, or else by its place, such as "Tower, can 2". */
  static String of(@Nullable EObject object) {
    if (object == null || object.eIsProxy()) {
      return "(missing)";
    }
    if (object instanceof NamedElement named && !text(named.getName()).isEmpty()) {
      return named.getName();
    }
    EObject parent = object.eContainer();
    if (parent == null) {
      return kind(object.eClass());
    }
    String number =
        parent.eGet(object.eContainingFeature()) instanceof List<?> siblings
            ? " " + (siblings.indexOf(object) + 1)
            : "";
    return parent instanceof Model
        ? kind(object.eClass()) + number
        : of(parent) + ", " + words(object.eClass()) + number;
  }

  /** An object with the first few of its given quantities, a line each. */
  static String withQuantities(EObject object) {
    return of(object)
        + object.eClass().getEAllAttributes().stream()
            .filter(each -> QuantitySpec.of(each).isPresent() && object.eIsSet(each))
            .limit(MOST_QUANTITIES)
            .map(each -> "\n" + words(each) + " " + object.eGet(each))
            .collect(Collectors.joining());
  }

  /** A property's text, which a file may lack. */
  static String text(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** The stem with the first number that no sibling has. */
  static String freeName(String stem, Collection<? extends EObject> siblings) {
    Set<String> taken = siblings.stream().map(Labels::of).collect(Collectors.toSet());
    int number = 1;
    while (taken.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
