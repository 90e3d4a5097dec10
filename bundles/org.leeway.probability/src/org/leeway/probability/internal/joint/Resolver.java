package org.leeway.probability.internal.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.probability.Argument;
import org.leeway.probability.Families;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.arguments.ArgumentUnits;
import org.leeway.probability.internal.arguments.Binding;
import org.leeway.probability.internal.arguments.Term;
import org.leeway.probability.internal.laws.Require;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** Turns declarations into nodes: reads the formulas, orders the variables and settles units. */
public final class Resolver {
  /** A study parameter, with its dimension if that is known. */
  public record Parameter(String name, double si, Optional<Dimension> dimension) {}

  private record Parsed(Binding binding, List<Formula> formulas, int[] parents) {}

  private final Families families;
  private final List<Declaration> declarations;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Double> constants = new HashMap<>();
  private final Map<String, Dimension> dimensions = new HashMap<>();
  private final Map<String, Unit> units = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Scope allNames;

  /** Checks the names. */
  public Resolver(Families families, List<Parameter> parameters, List<Declaration> declarations) {
    this.families = families;
    this.declarations = declarations;
    Scope.Builder scope = Scope.builder();
    for (Parameter parameter : parameters) {
      try {
        scope.constant(parameter.name(), parameter.si());
      } catch (FormulaException badName) {
        throw new ProbabilityException(badName.reason());
      }
      constants.put(parameter.name(), parameter.si());
      parameter.dimension().ifPresent(dimension -> dimensions.put(parameter.name(), dimension));
    }
    for (Declaration declaration : declarations) {
      try {
        scope.input(declaration.name());
      } catch (FormulaException badName) {
        throw new ProbabilityException(badName.reason()).inVariable(declaration.name());
      }
      indices.put(declaration.name(), indices.size());
    }
    allNames = scope.build();
  }

  /** The map between standard normal space and the variables. Call it once. */
  public Transform resolve(List<Correlation> correlations) {
    List<Parsed> parsed = declarations.stream().map(this::parse).toList();
    int[] order =
        DependencyOrder.of(
            declarations.stream().map(Declaration::name).toList(),
            parsed.stream().map(Parsed::parents).toList());
    Node[] nodes = new Node[order.length];
    for (int index : order) {
      Declaration declaration = declarations.get(index);
      try {
        nodes[index] = node(declaration, parsed.get(index));
      } catch (ProbabilityException fault) {
        throw fault.inVariable(declaration.name());
      }
    }
    int[] conditional = IntStream.of(order).filter(i -> nodes[i].marginal().isEmpty()).toArray();
    return new Transform(List.of(nodes), conditional, Copula.of(List.of(nodes), correlations));
  }

  /** The doubts that {@link #resolve} had, each a sentence for users. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Parsed parse(Declaration declaration) {
    try {
      Map<String, String> texts = declaration.spec().arguments();
      Binding binding =
          Binding.of(
              declaration.ownFamily().orElseGet(() -> families.get(declaration.spec().family())),
              List.copyOf(texts.keySet()));
      List<Formula> formulas = new ArrayList<>();
      texts.forEach((argument, text) -> formulas.add(parse(argument, text)));
      int[] parents =
          formulas.stream()
              .flatMap(formula -> formula.names().stream())
              .mapToInt(name -> indices.getOrDefault(name, -1))
              .filter(index -> index >= 0)
              .distinct()
              .toArray();
      return new Parsed(binding, formulas, parents);
    } catch (ProbabilityException fault) {
      throw fault.inVariable(declaration.name());
    }
  }

  private Formula parse(String argument, String text) {
    try {
      // Compiled among all names here, so that a misspelt one is matched against them all.
      return CompiledFormula.compile(Formula.parse(text), allNames).formula();
    } catch (FormulaException fault) {
      throw new ProbabilityException("In " + argument + ": " + fault.getMessage())
          .inArgument(argument)
          .atColumn(fault.column());
    }
  }

  private Node node(Declaration declaration, Parsed parsed) {
    Scope scope = scopeOf(parsed);
    List<Argument> arguments = parsed.binding().given();
    List<Term> terms = new ArrayList<>();
    for (Formula formula : parsed.formulas()) {
      Term term = new Term(arguments.get(terms.size()), CompiledFormula.compile(formula, scope));
      if (!term.varies()) {
        Require.finite(term.name(), term.fixedValue());
      }
      terms.add(term);
    }
    ArgumentUnits checked =
        new ArgumentUnits(declaration.unit(), terms, parsed.binding().omitted(), units, dimensions);
    checked
        .warnings()
        .forEach(doubt -> warnings.add("Variable " + declaration.name() + ": " + doubt));
    units.put(declaration.name(), checked.unit());
    dimensions.put(declaration.name(), checked.unit().dimension());
    Node node =
        new Node(
            declaration, checked.unit(), parsed.binding(), List.copyOf(terms), parsed.parents());
    declaration.fractile().ifPresent(fractile -> checkFractile(node, fractile));
    return node;
  }

  /** Just the names that the formulas use, so that evaluating them gathers no more than that. */
  private Scope scopeOf(Parsed parsed) {
    Scope.Builder scope = Scope.builder();
    for (int parent : parsed.parents()) {
      String name = declarations.get(parent).name();
      scope.input(name, dimensions.get(name));
    }
    parsed.formulas().stream()
        .flatMap(formula -> formula.names().stream())
        .distinct()
        .filter(constants::containsKey)
        .forEach(
            name ->
                scope.constant(
                    name, constants.getOrDefault(name, Double.NaN), dimensions.get(name)));
    return scope.build();
  }

  private static void checkFractile(Node node, double fractile) {
    if (!(fractile > 0 && fractile < 1)) {
      throw new ProbabilityException(
          "The characteristic fractile must be between 0 and 1, such as 0.05, but is "
              + Require.text(fractile)
              + ".");
    }
    if (node.marginal().isEmpty()) {
      throw new ProbabilityException(
          "A conditional variable has no one characteristic value. Remove its fractile.");
    }
    if (node.declaration().spec().arguments().containsKey("fractile")
        && Math.abs(node.offset(node.placeOf("fractile")) - fractile) > 1e-12 * fractile) {
      throw new ProbabilityException(
              "Its distribution already sets the characteristic value, at a fractile other than "
                  + Require.text(fractile)
                  + ". Give one fractile.")
          .inArgument("fractile");
    }
  }
}
