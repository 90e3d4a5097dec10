package org.leeway.merge.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.base.BasePackage;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.workflow.WorkflowPackage;

/** The three versions of a file, with the same identity for the same element in each. */
final class Versions {
  /** How the id ends that an editor gives. Two branches never make the same one. */
  private static final Pattern RANDOM_ID = Pattern.compile(".*-[bcdfghjkmnpqrstvwxz2-9]{5}");

  final Node ours;
  final Node theirs;
  final Map<Node, Node> inBase;
  final Map<Node, Node> inOurs;
  final Map<Node, Node> inTheirs;

  /** The variables that both sides added under one name, with laws that cannot be mixed. */
  final Set<Node> rivals = new HashSet<>();

  Versions(Optional<Node> base, Node ours, Node theirs) {
    this.ours = ours;
    this.theirs = theirs;
    inBase = base.map(Node::byIdentity).orElse(Map.of());
    if (base.isPresent()) {
      Pairing.identify(base.get(), ours);
      Pairing.identify(base.get(), theirs);
      joinAdditions(ours, theirs);
    } else {
      Pairing.identify(ours, theirs);
    }
    inOurs = ours.byIdentity();
    inTheirs = theirs.byIdentity();
    base.ifPresent(this::distrustSettledValues);
  }

  static Optional<Node> find(Map<Node, Node> version, Node any) {
    return version.containsKey(any.identity)
        ? Optional.of(version.get(any.identity))
        : Optional.empty();
  }

  /** Finds what both sides added that is one and the same thing. */
  private void joinAdditions(Node our, Node their) {
    for (EReference list : our.type.getEAllContainments()) {
      Map<Node, Node> others = new LinkedHashMap<>();
      their.children(list).forEach(node -> others.put(node.identity, node));
      for (Node child : our.children(list)) {
        if (others.containsKey(child.identity)) {
          joinAdditions(child, others.get(child.identity));
        } else if (!inBase.containsKey(child.identity)) {
          others.values().stream()
              .filter(other -> other.identity == other && isSame(child, other))
              .findFirst()
              .ifPresent(other -> join(child, other));
        }
      }
    }
  }

  private void join(Node our, Node their) {
    if (our.is(UncertaintyPackage.Literals.VARIABLE) && !law(our).equals(law(their))) {
      rivals.add(our.identity);
    }
    Pairing.identify(our, their);
  }

  private static List<Object> law(Node variable) {
    return List.of(
        variable.text(UncertaintyPackage.Literals.VARIABLE__FAMILY),
        variable.children(UncertaintyPackage.Literals.VARIABLE__ARGUMENTS).stream()
            .map(Node::name)
            .collect(Collectors.toSet()));
  }

  private boolean isSame(Node our, Node their) {
    if (our.type != their.type) {
      return false;
    }
    if (our.key().isPresent()) {
      return our.key().equals(their.key());
    }
    if (our.isSymbol() && our.name().equals(their.name())) {
      return true;
    }
    boolean sameId = our.id().equals(their.id());
    // Other files may link to an id in a library, so there a second element cannot take it over.
    boolean idDecides =
        !ours.is(WorkflowPackage.Literals.STUDY)
            || our.is(WorkflowPackage.Literals.PORT)
            || RANDOM_ID.matcher(our.id()).matches();
    if (sameId && (!our.role().isMany() || (idDecides && !our.id().isEmpty()))) {
      return true;
    }
    Function<Value, Object> form = v -> v.kind() == Value.Kind.LINK ? v.meaning() : v.text();
    return (sameId || !our.is(WorkflowPackage.Literals.STEP))
        && our.content(form).equals(their.content(form));
  }

  /**
   * A base with a conflict shows one side's value. If both branches have settled it since, the one
   * that chose that value has made a choice too.
   */
  private void distrustSettledValues(Node base) {
    for (Node conflict : base.children(BasePackage.Literals.MODEL__CONFLICTS)) {
      if (inOurs.containsKey(conflict) || inTheirs.containsKey(conflict)) {
        continue;
      }
      Optional<Node> subject =
          Address.find(base, conflict.text(BasePackage.Literals.CONFLICT__PATH));
      subject.ifPresent(
          node -> {
            node.disputed = true;
            String property = conflict.text(BasePackage.Literals.CONFLICT__PROPERTY);
            EStructuralFeature feature = node.type.getEStructuralFeature(property);
            if (feature != null && !feature.isMany()) {
              node.values.put(feature, Value.plain("(in conflict)"));
            }
          });
    }
  }
}
