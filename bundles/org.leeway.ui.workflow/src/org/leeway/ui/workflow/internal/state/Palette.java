package org.leeway.ui.workflow.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leeway.engine.StepCatalog;
import org.leeway.step.Input;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;

/** Orders and searches the step types for the palette. */
public final class Palette {
  /** The categories of a first study, which lead however many others are installed. */
  private static final List<String> LEADING = List.of("Problem", "Solvers", "Assessment");

  private Palette() {}

  /**
   * The types that match every word of a search, by category. Types come in the order in which a
   * study needs them: those that take nothing first, those that take any result last. Types that
   * match by name come before those that match by their help.
   */
  public static Map<String, List<StepDescription>> search(StepCatalog catalog, String words) {
    Map<String, List<StepDescription>> found = new LinkedHashMap<>();
    List<StepDescription> types = inOrderOfUse(catalog);
    types.sort(
        Comparator.<StepDescription>comparingInt(type -> rank(type, words))
            .thenComparingInt(
                type ->
                    LEADING.contains(type.category())
                        ? LEADING.indexOf(type.category())
                        : LEADING.size()));
    for (StepDescription type : types) {
      if (matches(String.join(" ", type.label(), type.category(), type.help()), words)) {
        found.computeIfAbsent(type.category(), category -> new ArrayList<>()).add(type);
      }
    }
    return found;
  }

  /** How well a type fits a search: 0 if that starts its name, 1 if the name matches, else 2. */
  public static int rank(StepDescription type, String words) {
    if (lower(type.label()).startsWith(lower(words.strip()))) {
      return 0;
    }
    return matches(type.label(), words) ? 1 : 2;
  }

  private static boolean matches(String text, String words) {
    return Stream.of(lower(words).split("\\s+")).allMatch(lower(text)::contains);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static List<StepDescription> inOrderOfUse(StepCatalog catalog) {
    List<StepDescription> waiting =
        new ArrayList<>(catalog.all().stream().map(StepType::description).toList());
    waiting.sort(Comparator.comparing(StepDescription::label, String.CASE_INSENSITIVE_ORDER));
    List<StepDescription> ordered = new ArrayList<>();
    Set<String> given = new HashSet<>();
    while (!waiting.isEmpty()) {
      List<StepDescription> fed = waiting.stream().filter(type -> isFed(type, given)).toList();
      List<StepDescription> next = fed.isEmpty() ? List.copyOf(waiting) : fed;
      next.forEach(type -> type.outputs().forEach(port -> given.add(port.type().id())));
      ordered.addAll(next);
      waiting.removeAll(next);
    }
    return ordered;
  }

  private static boolean isFed(StepDescription type, Set<String> given) {
    // A type whose inputs are all optional still needs one of them.
    Predicate<Input<?>> offered = port -> given.contains(port.type().id());
    return type.inputs().isEmpty()
        || type.inputs().stream().anyMatch(offered)
            && type.inputs().stream().filter(Input::isRequired).allMatch(offered);
  }
}
