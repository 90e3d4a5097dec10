package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Merges the three trees, element by element and property by property. */
final class TreeMerge {
  private final Versions versions;
  private final List<Dispute> disputes = new ArrayList<>();

  /** What one side deleted and the merged tree still refers to, with the element that does. */
  private final Map<Node, Node> needed = new HashMap<>();

  /** Wires and the like that were deleted along with an element that stays for now. */
  private final Set<Node> keptTies = new HashSet<>();

  /** A merged tree, in which each element has the identity of its versions. */
  record Result(Node root, List<Dispute> disputes) {}

  private TreeMerge(Versions versions) {
    this.versions = versions;
  }

  static Result of(Versions versions) {
    TreeMerge merge = new TreeMerge(versions);
    while (true) {
      merge.disputes.clear();
      Node root = merge.merge(versions.ours, versions.theirs);
      Map<Node, Node> present = root.byIdentity();
      if (!merge.findNeeded(root, present) && !merge.findTies(present)) {
        return new Result(root, merge.disputes);
      }
    }
  }

  private Node merge(Node ours, Node theirs) {
    Node base = Versions.find(versions.inBase, ours).orElseGet(() -> new Node(ours.type));
    Node merged = new Node(ours.type);
    merged.identity = ours.identity;
    for (EStructuralFeature feature : ours.features()) {
      if (feature instanceof EReference list && list.isContainment()) {
        mergeChildren(merged, list, base, ours, theirs);
      } else if (feature instanceof EReference list && list.isMany()) {
        merged.linkLists.put(
            list, Order.mergeValues(base.links(list), ours.links(list), theirs.links(list)));
      } else {
        Value value =
            mergeValue(
                merged, feature, base.value(feature), ours.value(feature), theirs.value(feature));
        if (value != null) {
          merged.values.put(feature, value);
        }
      }
    }
    Set<String> places = new LinkedHashSet<>(ours.comments.keySet());
    places.addAll(theirs.comments.keySet());
    for (String place : places) {
      Function<Node, List<String>> at = node -> node.comments.getOrDefault(place, List.of());
      merged.comments.put(
          place, Order.mergeValues(at.apply(base), at.apply(ours), at.apply(theirs)));
    }
    return merged;
  }

  private @Nullable Value mergeValue(
      Node merged,
      EStructuralFeature feature,
      @Nullable Value base,
      @Nullable Value ours,
      @Nullable Value theirs) {
    if (Value.sameMeaning(ours, theirs) || Value.sameMeaning(base, theirs)) {
      return ours;
    }
    if (Value.sameMeaning(base, ours)) {
      return theirs;
    }
    if (feature == Node.ID) {
      return ours == null ? theirs : ours;
    }
    // The same words can come to mean other elements, as when a step is wired to another model.
    if (readsAlike(ours, versions.inTheirs) && readsAlike(theirs, versions.inOurs)) {
      if (Value.sameText(base, ours)) {
        return theirs;
      }
      if (Value.sameText(base, theirs) || Value.sameText(ours, theirs)) {
        return ours;
      }
    }
    disputes.add(new Dispute.Property(merged, feature, base, ours, theirs));
    return ours;
  }

  private static boolean readsAlike(@Nullable Value value, Map<Node, Node> otherSide) {
    return value == null
        || (value.kind() != Value.Kind.LINK
            && value.uses().stream()
                .map(Value.Use::target)
                .allMatch(n -> Versions.find(otherSide, n).orElse(n).name().equals(n.name())));
  }

  private void mergeChildren(Node merged, EReference list, Node base, Node ours, Node theirs) {
    List<Node> our = identities(ours.children(list));
    List<Node> their = identities(theirs.children(list));
    List<Node> before = identities(base.children(list));
    Optional<List<Node>> order = Order.merge(before, our, their);
    List<Node> entries =
        order.orElseGet(() -> Order.oursFirst(our, their)).stream().filter(this::stays).toList();
    if (!list.isMany() && entries.size() == 2) {
      addRivals(merged, list, ours.children(list).get(0), theirs.children(list).get(0));
      return;
    }
    // Where one side emptied a place and the other refilled it, neither may simply win.
    boolean emptied = !list.isMany() && !before.isEmpty() && (our.isEmpty() || their.isEmpty());
    for (Node entry : entries) {
      Optional<Node> inOurs = Versions.find(versions.inOurs, entry);
      Optional<Node> inTheirs = Versions.find(versions.inTheirs, entry);
      if (versions.rivals.contains(entry)) {
        addRivals(merged, list, inOurs.orElseThrow(), inTheirs.orElseThrow());
      } else if (inOurs.isPresent() && inTheirs.isPresent()) {
        merged.add(list, merge(inOurs.get(), inTheirs.get()));
      } else {
        Node copy = copy(inOurs.orElseGet(inTheirs::orElseThrow));
        merged.add(list, copy);
        if (emptied || (versions.inBase.containsKey(entry) && !keptTies.contains(entry))) {
          disputes.add(
              new Dispute.Deletion(
                  copy,
                  inOurs.isPresent(),
                  needed.containsKey(entry) ? Optional.of(needed.get(entry)) : Optional.empty()));
        }
      }
    }
    if (order.isEmpty() && list.getEKeys().isEmpty()) {
      disputes.add(new Dispute.Reordering(merged, list, Order.common(their, our)));
    }
  }

  private void addRivals(Node merged, EReference list, Node ours, Node theirs) {
    Node copy = copy(ours);
    merged.add(list, copy);
    disputes.add(new Dispute.Part(copy, copy(theirs)));
  }

  private boolean stays(Node entry) {
    Optional<Node> ours = Versions.find(versions.inOurs, entry);
    Optional<Node> theirs = Versions.find(versions.inTheirs, entry);
    return !versions.inBase.containsKey(entry)
        || (ours.isPresent() && theirs.isPresent())
        || needed.containsKey(entry)
        || keptTies.contains(entry)
        || !ours.orElseGet(theirs::orElseThrow).isUnchangedSince(entry);
  }

  private static List<Node> identities(List<Node> nodes) {
    return nodes.stream().map(node -> node.identity).toList();
  }

  private static Node copy(Node node) {
    Node copy = new Node(node.type);
    copy.identity = node.identity;
    copy.values.putAll(node.values);
    copy.linkLists.putAll(node.linkLists);
    copy.comments.putAll(node.comments);
    node.children().forEach(child -> copy.add(child.role(), copy(child)));
    return copy;
  }

  private boolean findNeeded(Node root, Map<Node, Node> present) {
    int before = needed.size();
    for (Node node : root.all()) {
      node.values.values().forEach(value -> need(node, value, present));
    }
    for (Dispute dispute : disputes) {
      if (dispute instanceof Dispute.Property property) {
        need(property.subject(), property.theirs(), present);
      }
    }
    return needed.size() > before;
  }

  private void need(Node user, @Nullable Value value, Map<Node, Node> present) {
    for (Value.Use use : value == null ? List.<Value.Use>of() : value.uses()) {
      Node target = use.target();
      for (; !present.containsKey(target.identity); target = target.parent().orElseThrow()) {
        needed.putIfAbsent(target.identity, user.identity);
      }
    }
  }

  /** Keeping a variable but not its correlations would change the answer without a word. */
  private boolean findTies(Map<Node, Node> present) {
    Set<Node> inDoubt = new HashSet<>();
    for (Dispute dispute : disputes) {
      if (dispute instanceof Dispute.Deletion) {
        inDoubt.addAll(identities(dispute.subject().all()));
      }
    }
    int before = keptTies.size();
    for (Node tie : versions.inBase.values()) {
      if (tie.isTie() && !present.containsKey(tie)) {
        List<Node> ends = identities(tie.linked());
        if (ends.stream().anyMatch(inDoubt::contains) && present.keySet().containsAll(ends)) {
          keptTies.add(tie);
        }
      }
    }
    return keptTies.size() > before;
  }
}
