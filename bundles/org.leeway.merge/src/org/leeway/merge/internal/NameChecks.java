package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.base.BasePackage;
import org.leeway.model.internal.Words;
import org.leeway.model.workflow.WorkflowPackage;

/** Sees that each name in a merged tree stands for one thing, and for what its writer meant. */
final class NameChecks {
  private final Versions versions;
  private final Node root;
  private final Map<Node, Node> merged;
  private final List<Dispute> disputes;
  private final List<String> notes = new ArrayList<>();

  private NameChecks(Versions versions, TreeMerge.Result result) {
    this.versions = versions;
    root = result.root();
    merged = root.byIdentity();
    disputes = result.disputes();
  }

  /** Renames what clashes and adds to the disputes. Gives a note for each harmless renaming. */
  static List<String> apply(Versions versions, TreeMerge.Result result) {
    NameChecks checks = new NameChecks(versions, result);
    checks.separateEqualNames();
    checks.findOldNames(versions.inOurs, versions.inTheirs, true);
    checks.findOldNames(versions.inTheirs, versions.inOurs, false);
    return checks.notes;
  }

  private void separateEqualNames() {
    Map<String, List<Node>> byName = new LinkedHashMap<>();
    for (Node node : root.all()) {
      boolean named = node.is(BasePackage.Literals.NAMED_ELEMENT) || node.isTerm();
      if (named && !node.name().isEmpty() && !node.is(WorkflowPackage.Literals.PORT)) {
        byName.computeIfAbsent(node.name(), name -> new ArrayList<>()).add(node);
      }
    }
    for (List<Node> namesakes : List.copyOf(byName.values())) {
      for (Node node : namesakes) {
        if (!hadItsName(versions.inOurs, node)
            && namesakes.stream().anyMatch(other -> clashes(node, other))) {
          String old = node.name();
          int number = 2;
          String separator = node.isSymbol() ? "_" : " ";
          while (byName.containsKey(old + separator + number)) {
            number++;
          }
          node.rename(old + separator + number);
          byName.put(node.name(), List.of());
          report(node, old);
        }
      }
    }
  }

  private void report(Node renamed, String old) {
    if (renamed.isSymbol()) {
      disputes.add(new Dispute.SameName(renamed, old));
    } else {
      notes.add(
          "Both sides have "
              + Words.withArticle(renamed.type)
              + " named "
              + Words.quote(old)
              + ". Theirs is now "
              + Words.quote(renamed.name())
              + ".");
    }
  }

  private boolean clashes(Node node, Node other) {
    if (node == other
        || !node.name().equals(other.name())
        || (hadItsName(versions.inTheirs, node) && hadItsName(versions.inTheirs, other))) {
      return false;
    }
    boolean siblings = node.parent().equals(other.parent()) && node.role() == other.role();
    // Two uncertainty models may use the same names, and so may the terms of two steps.
    return siblings || (node.isSymbol() && other.isSymbol() && node.type != other.type);
  }

  private static boolean hadItsName(Map<Node, Node> side, Node node) {
    return Versions.find(side, node).filter(own -> own.name().equals(node.name())).isPresent();
  }

  /** Looks in what one side wrote for names that are bound to nothing and have been renamed. */
  private void findOldNames(Map<Node, Node> side, Map<Node, Node> otherSide, boolean ours) {
    Map<String, String> elsewhere = renamesInOtherFiles(otherSide);
    elsewhere.keySet().removeAll(renamesInOtherFiles(side).keySet());
    Map<String, String> renames = new HashMap<>(elsewhere);
    for (Node node : side.values()) {
      Versions.find(merged, node)
          .filter(now -> node.isSymbol() && !now.name().equals(node.name()))
          .ifPresent(now -> renames.put(node.name(), now.name()));
    }
    for (Node node : renames.isEmpty() ? List.<Node>of() : root.all()) {
      for (EStructuralFeature feature : node.features()) {
        Value value = node.value(feature);
        Node own = Versions.find(side, node).orElse(new Node(node.type));
        Node base = Versions.find(versions.inBase, node).orElse(new Node(node.type));
        if (value == null
            || value != own.value(feature)
            || Value.sameText(value, base.value(feature))
            || isDisputed(node, feature)) {
          continue;
        }
        Map<String, String> used = new TreeMap<>(renames);
        used.keySet().retainAll(words(value));
        if (!used.isEmpty()) {
          disputes.add(new Dispute.OldName(node, feature, ours, used));
        }
      }
    }
  }

  private boolean isDisputed(Node node, EStructuralFeature feature) {
    return disputes.stream()
        .anyMatch(
            d -> d instanceof Dispute.Property p && p.subject() == node && p.feature() == feature);
  }

  /**
   * A merge sees one file. It knows that a variable of another was renamed when a side has put one
   * new name for the old in every formula.
   */
  private Map<String, String> renamesInOtherFiles(Map<Node, Node> side) {
    Map<String, Set<String>> successors = new HashMap<>();
    for (Node base : versions.inBase.values()) {
      Node now = Versions.find(side, base).orElse(new Node(base.type));
      base.values.forEach(
          (feature, before) -> {
            Value after = now.value(feature);
            if (after != null && before.kind() == Value.Kind.FORMULA) {
              addSuccessors(before, after, successors);
            }
          });
    }
    Map<String, String> renames = new HashMap<>();
    successors.forEach(
        (name, next) -> {
          if (next.size() == 1 && !next.contains(name)) {
            renames.put(name, next.iterator().next());
          }
        });
    return renames;
  }

  private static void addSuccessors(Value before, Value after, Map<String, Set<String>> found) {
    List<String> old = words(before);
    List<String> now = words(after);
    boolean onlyWords = old.size() == now.size() && before.skeleton().equals(after.skeleton());
    for (int at = 0; at < old.size(); at++) {
      Set<String> next = found.computeIfAbsent(old.get(at), name -> new HashSet<>());
      if (onlyWords || now.contains(old.get(at))) {
        next.add((onlyWords ? now : old).get(at));
      }
    }
  }

  private static List<String> words(Value value) {
    return value.freeWords().stream().map(MatchResult::group).toList();
  }
}
