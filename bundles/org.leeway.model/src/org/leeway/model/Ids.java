package org.leeway.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.base.Element;
import org.leeway.model.base.NamedElement;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Wire;

/**
 * Makes readable ids that are unique in their file.
 *
 * <p>An element's id is a slug of its name, or of its kind if it has none. A port's is {@code
 * <step>.in.<name>} or {@code <step>.out.<name>}, and a wire's is {@code <source>--<target>}, so
 * the same wire drawn on two branches is one wire.
 */
public final class Ids {
  private static final Pattern LEGAL = Pattern.compile("[\\p{L}\\p{N}_.-]+");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}_]+");
  private static final int LONGEST_SLUG = 40;
  private static final String SUFFIX_SYMBOLS = "bcdfghjkmnpqrstvwxz23456789";
  private static final int SUFFIX_LENGTH = 5;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();
  private final boolean random;

  private Ids(EObject inFile, boolean random) {
    this.random = random;
    for (EObject object : Trees.all(EcoreUtil.getRootContainer(inFile))) {
      if (object instanceof Element element && element.getId() != null) {
        taken.add(element.getId());
      }
      // A new element must not capture a link whose target was deleted.
      for (EReference link : Trees.linkFeatures(object)) {
        for (EObject target : Trees.values(object, link, false)) {
          taken.add(target.eIsProxy() ? EcoreUtil.getURI(target).fragment() : idOf(target));
        }
      }
    }
  }

  /**
   * Gives an id to each element in a tree that has none. The same model always gets the same ids,
   * which suits files that a command writes.
   */
  public static void assignMissing(EObject tree) {
    List<Element> missing = elements(List.of(tree));
    missing.removeIf(element -> element.getId() != null);
    if (!missing.isEmpty()) {
      new Ids(tree, false).assign(missing);
    }
  }

  /**
   * Gives new ids to elements that a user is adding or pasting, and to all that they contain. The
   * ids end in a random suffix, so two branches that each add a step "FORM" do not collide.
   *
   * @param destination any object in the file that the elements go into
   */
  public static void assignNew(Collection<? extends EObject> added, EObject destination) {
    List<Element> elements = elements(added);
    elements.forEach(element -> element.setId(null));
    new Ids(destination, true).assign(elements);
  }

  /** Whether a text can be an id: letters, digits, underscores, dots and hyphens. */
  public static boolean isLegal(String id) {
    return LEGAL.matcher(id).matches();
  }

  /** A name in lower case, with hyphens for all but its letters, digits and underscores. */
  public static String slug(String name) {
    String start = name.substring(0, Math.min(name.length(), LONGEST_SLUG));
    return SEPARATORS
        .matcher(start.toLowerCase(Locale.ROOT))
        .replaceAll(" ")
        .strip()
        .replace(' ', '-');
  }

  /** The elements of some trees, with the wires last, since their ids are made of others. */
  private static List<Element> elements(Collection<? extends EObject> trees) {
    List<Element> elements = new ArrayList<>();
    List<Element> wires = new ArrayList<>();
    for (EObject tree : trees) {
      for (EObject object : Trees.all(tree)) {
        if (object instanceof Element element) {
          (element instanceof Wire ? wires : elements).add(element);
        }
      }
    }
    elements.addAll(wires);
    return elements;
  }

  private void assign(List<Element> elements) {
    for (Element element : elements) {
      String stem = stem(element);
      boolean derived = element instanceof Port || element instanceof Wire;
      String id = random && !derived ? stem + "-" + randomSuffix() : stem;
      while (!taken.add(id)) {
        id = stem + "-" + (random ? randomSuffix() : 1 + lastNumber.merge(stem, 1, Integer::sum));
      }
      element.setId(id);
    }
  }

  private static String stem(Element element) {
    if (element instanceof Wire wire && hasId(wire.getSource()) && hasId(wire.getTarget())) {
      return wire.getSource().getId() + "--" + wire.getTarget().getId();
    }
    String name =
        element instanceof NamedElement named && named.getName() != null
            ? slug(named.getName())
            : "";
    if (element instanceof Port && element.eContainer() instanceof Element step && hasId(step)) {
      return step.getId() + (element instanceof InputPort ? ".in." : ".out.") + name;
    }
    // An XML id starts with a letter.
    return !name.isEmpty() && Character.isLetter(name.codePointAt(0))
        ? name
        : slug(Words.of(element.eClass()) + " " + name);
  }

  private static boolean hasId(@Nullable Element element) {
    return element != null && element.getId() != null;
  }

  private static String idOf(EObject object) {
    return object instanceof Element element && hasId(element) ? element.getId() : "";
  }

  private static String randomSuffix() {
    StringBuilder suffix = new StringBuilder();
    while (suffix.length() < SUFFIX_LENGTH) {
      suffix.append(
          SUFFIX_SYMBOLS.charAt(ThreadLocalRandom.current().nextInt(SUFFIX_SYMBOLS.length())));
    }
    return suffix.toString();
  }
}
