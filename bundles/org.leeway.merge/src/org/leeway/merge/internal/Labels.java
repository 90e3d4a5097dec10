package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.base.BasePackage;
import org.leeway.model.internal.Words;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.workflow.WorkflowPackage;

/** Names elements and properties in the model's own language. */
final class Labels {
  private static final int LONGEST_GLOSS = 40;
  private static final Map<String, String> USUAL_SPELLING = Map.of("cov", "CoV");

  private Labels() {}

  /** The way to an element, such as {@code tower, can 2}. An argument's is that of its variable. */
  static String place(Node node) {
    Optional<Node> parent = node.parent();
    if (parent.isPresent() && isProperty(node)) {
      return place(parent.get());
    }
    boolean top = parent.flatMap(Node::parent).isEmpty();
    boolean ownName =
        node.is(UncertaintyPackage.Literals.VARIABLE) && !hasNamesake(node, parent.orElse(node));
    return top || ownName ? label(node) : place(parent.orElseThrow()) + ", " + label(node);
  }

  private static boolean hasNamesake(Node variable, Node from) {
    return from.parent()
        .map(above -> hasNamesake(variable, above))
        .orElseGet(
            () ->
                from.all().stream()
                    .anyMatch(
                        n ->
                            n != variable
                                && n.type == variable.type
                                && n.name().equals(variable.name())));
  }

  /** Whether users think of an element as a property of its parent, as with a setting. */
  static boolean isProperty(Node node) {
    return node.is(UncertaintyPackage.Literals.ARGUMENT)
        || (node.is(WorkflowPackage.Literals.SETTING) && node.children().isEmpty());
  }

  static String property(Node node, EStructuralFeature feature) {
    return isProperty(node) ? property(node) : Words.of(feature);
  }

  static String property(Node node) {
    return USUAL_SPELLING.getOrDefault(node.name(), node.name());
  }

  /** The place, and for a setting or an argument its name too. */
  static String whole(Node node) {
    return place(node) + (isProperty(node) ? ": " + property(node) : "");
  }

  static String label(Node node) {
    String kind = Words.of(node.type);
    if (node.is(WorkflowPackage.Literals.WIRE)) {
      return "wire from "
          + end(node, WorkflowPackage.Literals.WIRE__SOURCE)
          + " to "
          + end(node, WorkflowPackage.Literals.WIRE__TARGET);
    }
    if (node.is(UncertaintyPackage.Literals.CORRELATION)) {
      return "correlation of "
          + end(node, UncertaintyPackage.Literals.CORRELATION__FIRST)
          + " and "
          + end(node, UncertaintyPackage.Literals.CORRELATION__SECOND);
    }
    if (node.is(WorkflowPackage.Literals.SETTING)) {
      return node.name();
    }
    if (!node.name().isEmpty()) {
      return kind + " " + (node.isSymbol() ? node.name() + gloss(node) : Words.quote(node.name()));
    }
    if (node.parent().isEmpty() || !node.role().isMany()) {
      return kind;
    }
    int number = node.parent().orElseThrow().children(node.role()).indexOf(node) + 1;
    return kind + " " + node.key().orElse("" + number);
  }

  /** Symbols are terse, so a short description goes with them. */
  private static String gloss(Node symbol) {
    String text = symbol.text(BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION).strip();
    return text.isEmpty() || text.length() > LONGEST_GLOSS || text.contains("\n")
        ? ""
        : ", " + text;
  }

  private static String end(Node tie, EReference link) {
    Value value = tie.value(link);
    if (value == null || value.uses().isEmpty()) {
      return value == null ? "nothing" : value.text();
    }
    Node target = value.uses().get(0).target();
    if (!target.is(WorkflowPackage.Literals.PORT)) {
      return target.name();
    }
    Node step = target.parent().orElseThrow();
    boolean onlyPort = step.children(target.role()).size() == 1;
    return Words.quote(step.name()) + (onlyPort ? "" : " (" + target.name() + ")");
  }

  /** A value on one line. A link within the file shows what it leads to. */
  static String show(@Nullable Value value) {
    if (value != null && value.kind() == Value.Kind.LINK && !value.uses().isEmpty()) {
      return place(value.uses().get(0).target());
    }
    return value == null ? show((String) null) : show(value.text());
  }

  static String show(@Nullable String text) {
    if (text == null) {
      return "(not set)";
    }
    return text.isBlank() ? "(empty)" : text.replace("\n", "\\n").replaceAll("\\p{Cc}", " ");
  }

  /** What an element holds, on one line, such as {@code family normal, mean 1, CoV 0.1}. */
  static String summary(Node node) {
    List<String> parts = new ArrayList<>();
    for (EStructuralFeature feature : node.features()) {
      boolean inLabel =
          feature == Node.ID
              || feature.getName().equals("name")
              || (feature instanceof EReference && node.isTie() && node.linked().size() > 1);
      if (node.values.containsKey(feature) && !inLabel) {
        parts.add((isProperty(node) ? "" : Words.of(feature) + " ") + show(node.value(feature)));
      } else if (feature instanceof EReference list) {
        node.links(list).forEach(link -> parts.add("link " + link));
        for (Node child : node.children(list)) {
          if (isProperty(child)) {
            parts.add(property(child) + " " + summary(child));
          } else if (!child.is(WorkflowPackage.Literals.PORT)) {
            parts.add(label(child) + " (" + summary(child) + ")");
          }
        }
      }
    }
    return String.join(", ", parts);
  }
}
