package org.leeway.ui.forms.internal.fields;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.base.Model;
import org.leeway.units.Suggestions;

/** Puts the metamodels' names and the models' elements into plain words. */
public final class Labels {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "youngs",
          "Young's",
          "poisson",
          "Poisson's",
          "pierson",
          "Pierson",
          "moskowitz",
          "Moskowitz",
          "jonswap",
          "JONSWAP");

  private Labels() {}

  /** A name within a sentence: "top diameter" for topDiameter. */
  public static String words(ENamedElement element) {
    return Arrays.stream(element.getName().split("(?<=[a-z])(?=[A-Z])"))
        .map(word -> word.matches("[A-Z][a-z]+") ? word.toLowerCase(Locale.ROOT) : word)
        .map(word -> SPELLINGS.getOrDefault(word, word))
        .collect(Collectors.joining(" "));
  }

  /** A name as a label: "Top diameter". */
  public static String title(ENamedElement element) {
    return capitalised(words(element));
  }

  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The documentation in the metamodel. */
  public static String help(EModelElement element) {
    return Objects.toString(EcoreUtil.getDocumentation(element), "");
  }

  /** An object by its name, or else by its {@link #path}. */
  public static String of(EObject object) {
    if (object.eIsProxy()) {
      org.eclipse.emf.common.util.URI link = EcoreUtil.getURI(object);
      return "Missing: " + link.lastSegment() + "#" + link.fragment();
    }
    return name(object).orElseGet(() -> path(object));
  }

  /** The way to an object from its model, such as "Tower, can 2". */
  public static String path(EObject object) {
    Deque<String> parts = new ArrayDeque<>(List.of(part(object)));
    for (EObject at = object.eContainer();
        at != null && !(at instanceof Model) && !(object instanceof Model);
        at = at.eContainer()) {
      parts.addFirst(part(at));
    }
    return capitalised(String.join(", ", parts));
  }

  /** Gives each object a label of its own, by numbering those that would share one. */
  public static <T> Map<String, T> distinct(Collection<T> objects, Function<T, String> label) {
    Map<String, T> labelled = new LinkedHashMap<>();
    for (T object : objects) {
      String wanted = label.apply(object);
      String free = wanted;
      for (int number = 2; labelled.containsKey(free); number++) {
        free = wanted + " (" + number + ")";
      }
      labelled.put(free, object);
    }
    return labelled;
  }

  /** What is left of a text when case, blanks and punctuation do not count. */
  public static String key(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The choice that a text spells, if need be in another case. Refuses any other text. */
  public static String choose(String text, Collection<String> choices) {
    if (choices.contains(text)) {
      return text;
    }
    List<String> alike = choices.stream().filter(each -> key(each).equals(key(text))).toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    throw new Refusal(quote(text) + " is not one of the choices. " + cure(text, choices));
  }

  /** A sentence that offers the word that was probably meant, or else the first few choices. */
  public static String cure(String wrong, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "There are none yet.";
    }
    String some = choices.stream().limit(20).collect(Collectors.joining(", "));
    return Suggestions.closest(wrong, choices)
        .map(meant -> "Did you mean " + quote(meant) + "?")
        .orElse("Use one such as: " + some + ".");
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return '"' + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + '"';
  }

  private static String part(EObject object) {
    String kind = words(object.eClass());
    EReference role = object.eContainmentFeature();
    String unnamed =
        role != null && object.eContainer().eGet(role) instanceof List<?> siblings
            ? kind + " " + (siblings.indexOf(object) + 1)
            : kind;
    return name(object).map(name -> kind + " " + name).orElse(unnamed);
  }

  private static Optional<String> name(EObject object) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature("name");
    return feature != null && object.eGet(feature) instanceof String name && !name.isBlank()
        ? Optional.of(name)
        : Optional.empty();
  }
}
