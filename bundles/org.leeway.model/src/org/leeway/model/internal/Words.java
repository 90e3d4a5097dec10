package org.leeway.model.internal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.workflow.Row;
import org.leeway.units.Suggestions;

/** Names model objects in messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  private Words() {}

  /** A class or feature in plain words: "input port" for InputPort. */
  public static String of(ENamedElement element) {
    return spaced(element.getName());
  }

  /** A camel-case name in plain words. */
  public static String spaced(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** A class or feature in plain words, with "a" or "an" before it. */
  public static String withArticle(ENamedElement element) {
    String words = of(element);
    return ("aeiou".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** A sentence that offers the word that was probably meant, or else all the choices. */
  public static String cure(String wrong, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "Remove it.";
    }
    return Suggestions.closest(wrong, choices)
        .map(meant -> "Did you mean " + quote(meant) + "?")
        .orElseGet(() -> "Use one of: " + String.join(", ", choices) + ".");
  }

  /** The way to an object from its file's root, such as {@code step "FORM", setting "seed"}. */
  public static String place(EObject object) {
    Deque<String> parts = new ArrayDeque<>();
    parts.add(label(object));
    EObject parent = object.eContainer();
    for (; parent != null; parent = parent.eContainer()) {
      if (parent.eContainer() != null || !(parent instanceof Model)) {
        parts.addFirst(label(parent));
      }
    }
    return String.join(", ", parts);
  }

  /** One object: by its name if it has one, else by its role or its position. */
  public static String label(EObject object) {
    String kind = object.eContainer() instanceof Row ? "cell" : of(object.eClass());
    EStructuralFeature nameFeature = object.eClass().getEStructuralFeature("name");
    if (nameFeature != null && object.eGet(nameFeature) instanceof String name && !name.isBlank()) {
      return kind + " " + quote(name);
    }
    EReference role = object.eContainmentFeature();
    if (role != null && object.eContainer().eGet(role) instanceof List<?> siblings) {
      return object instanceof Element element && element.getId() != null
          ? kind + " " + quote(element.getId())
          : kind + " " + (siblings.indexOf(object) + 1);
    }
    return kind;
  }
}
