package org.leeway.merge.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EReference;
import org.leeway.model.base.BasePackage;

/**
 * Finds which entries of a list in one version are which in another. Ids and keys decide. Entries
 * that have neither, such as rows and elements typed by hand, go by content, name and position.
 */
final class Pairing {
  private static final double ALIKE = 0.5;

  private final List<Node> before;
  private final List<Node> after;
  private final Map<Node, Node> partners = new HashMap<>();
  private final Map<Node, Set<List<Object>>> contents = new HashMap<>();

  private Pairing(List<Node> before, List<Node> after) {
    this.before = before;
    this.after = after;
  }

  /** Gives a node, and the parts of it that have a counterpart, the identities of another's. */
  static void identify(Node before, Node after) {
    after.identity = before.identity;
    for (EReference list : before.type.getEAllContainments()) {
      Pairing pairing = new Pairing(before.children(list), after.children(list));
      if (list.isMany()) {
        pairing.pairEntries();
      } else {
        pairing.pairBest((a, b) -> a.id().equals(b.id()) || lacksId(a, b) ? 1 : 0);
      }
      for (Node child : pairing.before) {
        if (pairing.partners.containsKey(child)) {
          identify(child, pairing.partners.get(child));
        }
      }
    }
  }

  private void pairEntries() {
    Map<String, Deque<Node>> byKey = new HashMap<>();
    before.forEach(node -> byKey.computeIfAbsent(key(node), k -> new ArrayDeque<>()).add(node));
    byKey.remove("");
    for (Node node : after) {
      if (!byKey.getOrDefault(key(node), new ArrayDeque<>()).isEmpty()) {
        pair(byKey.get(key(node)).remove(), node);
      }
    }
    // The ends first, so that equal entries pair up in their order.
    int shorter = Math.min(before.size(), after.size());
    int start = 0;
    while (start < shorter && pairIfEqual(before.get(start), after.get(start))) {
      start++;
    }
    int end = 1;
    while (end <= shorter - start
        && pairIfEqual(before.get(before.size() - end), after.get(after.size() - end))) {
      end++;
    }
    pairBest((a, b) -> lacksId(a, b) && content(a).equals(content(b)) ? 1 : 0);
    pairBest((a, b) -> (lacksId(a, b) || a.isSymbol()) && sameName(a, b) ? 1 + likeness(a, b) : 0);
    pairBest((a, b) -> lacksId(a, b) && isEdit(a, b) ? likeness(a, b) : 0);
    pairByPosition();
  }

  private static String key(Node node) {
    String key = node.key().orElse(node.id());
    return key.isEmpty() ? "" : node.type.getName() + " " + key;
  }

  private static boolean lacksId(Node a, Node b) {
    return key(a).isEmpty() || key(b).isEmpty();
  }

  private static boolean sameName(Node a, Node b) {
    return !a.name().isEmpty() && a.name().equals(b.name());
  }

  /** Formulas follow a renamed symbol, so it counts as the same only if all else is. */
  private boolean isEdit(Node a, Node b) {
    if (a.isSymbol()) {
      int size = content(a).size();
      return size > 1 && size == content(b).size() && shared(a, b) == size - 1;
    }
    return !a.is(BasePackage.Literals.CONFLICT) && likeness(a, b) >= ALIKE;
  }

  private double likeness(Node a, Node b) {
    return shared(a, b) / Math.max(1.0, Math.max(content(a).size(), content(b).size()));
  }

  private long shared(Node a, Node b) {
    return content(a).stream().filter(content(b)::contains).count();
  }

  private Set<List<Object>> content(Node node) {
    return contents.computeIfAbsent(node, key -> new HashSet<>(node.content(Value::text)));
  }

  private boolean pairIfEqual(Node a, Node b) {
    if (isFree(a)
        && isFree(b)
        && a.type == b.type
        && lacksId(a, b)
        && content(a).equals(content(b))) {
      pair(a, b);
    }
    return partners.get(a) == b;
  }

  /** Pairs the free entries that score above 0: the best first, and of those the nearest. */
  private void pairBest(ToDoubleBiFunction<Node, Node> score) {
    record Candidate(Node a, Node b, double score, int distance) {}
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      for (int j = 0; isFree(before.get(i)) && j < after.size(); j++) {
        Node a = before.get(i);
        Node b = after.get(j);
        double points = isFree(b) && a.type == b.type ? score.applyAsDouble(a, b) : 0;
        if (points > 0) {
          candidates.add(new Candidate(a, b, points, Math.abs(i - j)));
        }
      }
    }
    candidates.sort(
        Comparator.comparingDouble((Candidate c) -> -c.score)
            .thenComparingInt(Candidate::distance));
    for (Candidate candidate : candidates) {
      if (isFree(candidate.a) && isFree(candidate.b)) {
        pair(candidate.a, candidate.b);
      }
    }
  }

  /** Nameless entries that were retyped whole: as many free ones after the same neighbour. */
  private void pairByPosition() {
    Map<Optional<Node>, List<Node>> now = gaps(after, partners::get);
    gaps(before, node -> node)
        .forEach(
            (neighbour, old) -> {
              List<Node> retyped = now.getOrDefault(neighbour, List.of());
              for (int at = 0; old.size() == retyped.size() && at < old.size(); at++) {
                Node a = old.get(at);
                Node b = retyped.get(at);
                if (a.type == b.type && lacksId(a, b) && a.name().isEmpty() && !a.isTie()) {
                  pair(a, b);
                }
              }
            });
  }

  private Map<Optional<Node>, List<Node>> gaps(List<Node> list, UnaryOperator<Node> asBefore) {
    Map<Optional<Node>, List<Node>> gaps = new HashMap<>();
    Optional<Node> neighbour = Optional.empty();
    for (Node node : list) {
      if (isFree(node)) {
        gaps.computeIfAbsent(neighbour, key -> new ArrayList<>()).add(node);
      } else {
        neighbour = Optional.of(asBefore.apply(node));
      }
    }
    return gaps;
  }

  private boolean isFree(Node node) {
    return !partners.containsKey(node);
  }

  private void pair(Node a, Node b) {
    partners.put(a, b);
    partners.put(b, a);
  }
}
