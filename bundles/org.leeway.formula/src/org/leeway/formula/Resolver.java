package org.leeway.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.units.Quantity;
import org.leeway.units.Suggestions;

/** Checks the names in formulas against a scope, and puts the terms that they use in order. */
final class Resolver {
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d.])\\p{L}[\\p{L}\\d]*");
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("[^\\d.]*[\\d.]+(?:[eE][-+−–]?\\d+)?");
  private static final int MAX_LISTED = 12;
  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of(
          "arcsin", "asin", "arccos", "acos", "arctan", "atan", "arctan2", "atan2", "lg", "log10",
          "power", "pow", "sgn", "sign", "Phi", "normcdf", "minimum", "min", "maximum", "max");

  private record Visit(String term, Formula formula, Iterator<Formula.Occurrence> uses) {}

  private final Scope scope;
  private final Map<String, Formula> ordered = new LinkedHashMap<>();

  private Resolver(Scope scope) {
    this.scope = scope;
  }

  /** Checks every term of the scope, used or not. */
  static void checkTerms(Scope scope) {
    Resolver resolver = new Resolver(scope);
    for (String name : scope.names()) {
      if (scope.binding(name) instanceof Binding.Term term) {
        resolver.check(term.formula(), name);
      }
    }
    scope.names().forEach(resolver::order);
  }

  /** Every term of the scope, each after those that it uses. */
  static Map<String, Formula> allTerms(Scope scope) {
    Resolver resolver = new Resolver(scope);
    scope.names().forEach(resolver::order);
    return resolver.ordered;
  }

  /** Checks a formula and returns the terms that it needs, each after those that it uses. */
  static Map<String, Formula> resolve(Formula formula, Scope scope) {
    Resolver resolver = new Resolver(scope);
    resolver.check(formula, null);
    formula.names().forEach(resolver::order);
    return resolver.ordered;
  }

  /** A depth-first search with its own stack, since a chain of terms can be thousands long. */
  private void order(String name) {
    if (ordered.containsKey(name) || !(scope.binding(name) instanceof Binding.Term root)) {
      return;
    }
    Deque<Visit> path = new ArrayDeque<>();
    Set<String> entered = new HashSet<>(Set.of(name));
    path.addLast(new Visit(name, root.formula(), root.formula().occurrences().iterator()));
    while (!path.isEmpty()) {
      Visit visit = path.getLast();
      if (!visit.uses().hasNext()) {
        ordered.put(visit.term(), path.removeLast().formula());
        continue;
      }
      Formula.Occurrence use = visit.uses().next();
      if (!ordered.containsKey(use.name()) && scope.binding(use.name()) instanceof Binding.Term t) {
        if (!entered.add(use.name())) {
          throw new FormulaException(cycle(path, use.name()), use.offset(), visit.term());
        }
        path.addLast(new Visit(use.name(), t.formula(), t.formula().occurrences().iterator()));
      }
    }
  }

  private static String cycle(Deque<Visit> path, String name) {
    List<String> ring = path.stream().map(Visit::term).dropWhile(t -> !t.equals(name)).toList();
    return String.format(
        Locale.ROOT, "The term '%s' depends on itself: %s -> %s.", name, list(ring, " -> "), name);
  }

  private void check(Formula formula, @Nullable String term) {
    formula.quantity().ifPresent(quantity -> checkUnit(formula.text(), quantity, term));
    for (Node node : formula.nodes()) {
      Optional<String> problem =
          switch (node.op()) {
            case NAME -> nameProblem(node.name());
            case CALL -> callProblem(node.name(), node.operands().length);
            default -> Optional.empty();
          };
      if (problem.isPresent()) {
        throw new FormulaException(problem.get(), node.offset(), term);
      }
    }
  }

  /** Refuses {@code 3 m} where m is also a name: it could be a product or a length. */
  private void checkUnit(String text, Quantity quantity, @Nullable String term) {
    Matcher number = LEADING_NUMBER.matcher(text);
    if (!quantity.hasUnit() || text.indexOf('[') >= 0 || !number.lookingAt()) {
      return;
    }
    Matcher word = WORD.matcher(text).region(number.end(), text.length());
    while (word.find()) {
      if (scope.binding(word.group()) != null) {
        throw new FormulaException(
            String.format(
                Locale.ROOT,
                "'%1$s' is both a unit and a name. Write %2$s*%3$s for a product or %2$s [%3$s] for the unit.",
                word.group(),
                number.group().strip(),
                quantity.unit().symbol()),
            word.start(),
            term);
      }
    }
  }

  private Optional<String> nameProblem(String name) {
    Binding binding = scope.binding(name);
    if (binding instanceof Binding.Function
        || binding == null && BuiltInFunction.find(name).isPresent()) {
      return Optional.of(
          String.format(
              Locale.ROOT, "Unknown name '%1$s'. To call the function, write %1$s(...).", name));
    }
    return binding != null
        ? Optional.empty()
        : Optional.of("Unknown name '" + name + "'. " + nameAdvice(name));
  }

  private String nameAdvice(String name) {
    List<String> values = namesOfKind(false);
    List<String> candidates = new ArrayList<>(values);
    if (name.length() > 1) {
      candidates.add("pi");
    }
    Optional<String> meant = Suggestions.closest(name, candidates);
    if (meant.isPresent()) {
      return "Did you mean '" + meant.get() + "'?";
    }
    if (name.equals("e")) {
      return "Write exp(x) for e^x.";
    }
    if (name.length() > 1 && Quantity.tryParse("1 " + name).isPresent()) {
      return "A unit stands in brackets after a number, as in 1 [" + name + "].";
    }
    return values.isEmpty() ? "No names are defined here." : "Known: " + list(values, ", ") + ".";
  }

  private Optional<String> callProblem(String name, int count) {
    Binding binding = scope.binding(name);
    if (binding instanceof Binding.Function external) {
      int arity = external.function().arity();
      String takes = arity == 1 ? "1 argument" : arity + " arguments";
      return arity == count || external.function() instanceof AssumedFunction
          ? Optional.empty()
          : Optional.of("'" + name + "' takes " + takes + ", not " + count + ".");
    }
    if (binding != null) {
      return Optional.of(
          String.format(
              Locale.ROOT, "'%1$s' is not a function. Write %1$s*(...) for a product.", name));
    }
    List<String> candidates = new ArrayList<>(namesOfKind(true));
    BuiltInFunction.all().forEach(function -> candidates.add(function.name()));
    String advice =
        Optional.ofNullable(OTHER_SPELLINGS.get(name))
            .or(() -> Suggestions.closest(name, candidates))
            .map(meant -> " Did you mean '" + meant + "'?")
            .orElse("");
    return Optional.of("Unknown function '" + name + "'." + advice);
  }

  private List<String> namesOfKind(boolean functions) {
    return scope.names().stream()
        .filter(name -> scope.binding(name) instanceof Binding.Function == functions)
        .toList();
  }

  private static String list(List<String> names, String separator) {
    return names.size() <= MAX_LISTED
        ? String.join(separator, names)
        : String.join(separator, names.subList(0, MAX_LISTED)) + separator + "...";
  }
}
