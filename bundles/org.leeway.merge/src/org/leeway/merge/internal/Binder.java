package org.leeway.merge.internal;

import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.UNCERTAINTY_MODEL;
import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.VARIABLE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.SETTING;
import static org.leeway.model.workflow.WorkflowPackage.Literals.SETTING__ELEMENT;
import static org.leeway.model.workflow.WorkflowPackage.Literals.SETTING__VALUE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STEP;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STEP__TYPE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__PARAMETERS;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__STEPS;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__WIRES;
import static org.leeway.model.workflow.WorkflowPackage.Literals.WIRE__SOURCE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.WIRE__TARGET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.merge.SettingSyntax;
import org.leeway.model.base.BasePackage;

/** Binds the links and the names in one version of a file to the elements that they stand for. */
final class Binder {
  private final Node root;
  private final SettingSyntax syntax;
  private final Map<String, Node> byId = new HashMap<>();
  private final Map<Node, Map<String, Set<Node>>> scopes = new HashMap<>();

  private Binder(Node root, SettingSyntax syntax) {
    this.root = root;
    this.syntax = syntax;
  }

  static Binder bind(Node root, SettingSyntax syntax) {
    Binder binder = new Binder(root, syntax);
    List<Node> all = root.all();
    all.forEach(node -> binder.byId.put(node.id(), node));
    binder.byId.remove("");
    for (Node node : all) {
      node.values.replaceAll((feature, value) -> binder.value(node, feature, value.text()));
    }
    return binder;
  }

  /** What a text would mean in a property of an element. */
  Value value(Node owner, EStructuralFeature feature, String text) {
    if (feature instanceof EReference link) {
      boolean found = byId.containsKey(text) && byId.get(text).is(link.getEReferenceType());
      return new Value(
          text,
          Value.Kind.LINK,
          found ? List.of(new Value.Use(0, text.length(), byId.get(text))) : List.of());
    }
    if (feature.getEType() == BasePackage.Literals.EXPRESSION) {
      return formula(text, names(text), scope(owner.within(UNCERTAINTY_MODEL).orElse(root)));
    }
    return feature == SETTING__VALUE && owner.namedBy(feature).isEmpty()
        ? setting(owner, text)
        : Value.plain(text);
  }

  private Value setting(Node setting, String text) {
    List<String> way = new ArrayList<>();
    Node step = setting;
    for (; !step.is(STEP); step = step.parent().orElseThrow()) {
      if (step.is(SETTING)) {
        way.add(0, step.name());
      }
    }
    String type = step.text(STEP__TYPE);
    if (syntax.namesStep(type, way)) {
      List<Node> meant =
          root.children(STUDY__STEPS).stream().filter(each -> each.name().equals(text)).toList();
      return meant.size() == 1
          ? new Value(
              text, Value.Kind.PLAIN, List.of(new Value.Use(0, text.length(), meant.get(0))))
          : Value.plain(text);
    }
    if (!syntax.knows(type)) {
      return new Value(text, Value.Kind.UNKNOWN, List.of());
    }
    Map<String, Set<Node>> scope = scope(step);
    return syntax
        .names(type, way, text)
        .map(names -> formula(text, names, scope))
        .orElse(Value.plain(text));
  }

  private static List<Formula.Occurrence> names(String text) {
    try {
      return Formula.parse(text).occurrences();
    } catch (FormulaException halfWritten) {
      return List.of();
    }
  }

  private static Value formula(
      String text, List<Formula.Occurrence> names, Map<String, Set<Node>> scope) {
    List<Value.Use> uses = new ArrayList<>();
    for (Formula.Occurrence name : names) {
      Set<Node> meant = scope.getOrDefault(name.name(), Set.of());
      if (meant.size() == 1) {
        int end = name.offset() + name.name().length();
        uses.add(new Value.Use(name.offset(), end, meant.iterator().next()));
      }
    }
    return new Value(text, Value.Kind.FORMULA, uses);
  }

  /** What the formulas of a step, an uncertainty model or the root can name. */
  private Map<String, Set<Node>> scope(Node owner) {
    return scopes.computeIfAbsent(
        owner,
        key -> {
          List<Node> symbols = new ArrayList<>(root.children(STUDY__PARAMETERS));
          if (owner.is(STEP)) {
            owner.all().stream().filter(Node::isTerm).forEach(symbols::add);
            models(owner).forEach(model -> symbols.addAll(variables(model)));
          } else if (owner.is(UNCERTAINTY_MODEL)) {
            symbols.addAll(variables(owner));
          }
          return symbols.stream().collect(Collectors.groupingBy(Node::name, Collectors.toSet()));
        });
  }

  private static List<Node> variables(Node tree) {
    return tree.all().stream().filter(node -> node.is(VARIABLE)).toList();
  }

  /** The models that a step or those before it point at; while there is none, the whole file. */
  private List<Node> models(Node step) {
    List<String> links =
        upstream(step).stream()
            .flatMap(each -> each.all().stream())
            .map(node -> node.text(SETTING__ELEMENT))
            .filter(link -> !link.isEmpty())
            .toList();
    return links.isEmpty()
        ? List.of(root)
        : links.stream()
            .filter(byId::containsKey)
            .map(link -> byId.get(link).within(BasePackage.Literals.MODEL).orElse(root))
            .toList();
  }

  private List<Node> upstream(Node step) {
    List<Node> reached = new ArrayList<>(List.of(step));
    for (int next = 0; next < reached.size(); next++) {
      for (Node wire : root.children(STUDY__WIRES)) {
        if (end(wire, WIRE__TARGET).equals(Optional.of(reached.get(next)))) {
          end(wire, WIRE__SOURCE).filter(from -> !reached.contains(from)).ifPresent(reached::add);
        }
      }
    }
    return reached;
  }

  private Optional<Node> end(Node wire, EReference end) {
    return byId.containsKey(wire.text(end)) ? byId.get(wire.text(end)).parent() : Optional.empty();
  }
}
