package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.merge.Difference;
import org.leeway.model.base.BasePackage;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.Detached;

/** Lists the differences between two trees, in the order of the newer. */
final class TreeDiff {
  private final List<Difference> found = new ArrayList<>();

  private TreeDiff() {}

  static List<Difference> of(Optional<Node> before, Optional<Node> after) {
    TreeDiff diff = new TreeDiff();
    if (before.isPresent() && after.isPresent() && before.get().type == after.get().type) {
      Pairing.identify(before.get(), after.get());
      diff.compare(before.get(), after.get());
    } else {
      before.ifPresent(root -> diff.found.add(Difference.removed(Labels.place(root), "")));
      after.ifPresent(
          root -> {
            diff.found.add(Difference.added(Labels.place(root), ""));
            root.children().forEach(diff::added);
          });
    }
    return List.copyOf(diff.found);
  }

  private void compare(Node before, Node after) {
    for (EStructuralFeature feature : after.features()) {
      if (feature instanceof EReference list && list.isContainment()) {
        compareChildren(before, after, list);
      } else if (feature instanceof EReference list && list.isMany()) {
        compareTexts(
            after, Words.spaced(Detached.name(list)), before.links(list), after.links(list));
      } else if (differs(feature, before.value(feature), after.value(feature))) {
        changed(
            after,
            Labels.property(after, feature),
            Labels.show(before.value(feature)),
            Labels.show(after.value(feature)));
      }
    }
    compareTexts(after, "comment", comments(before), comments(after));
  }

  /** An id that a save has supplied is no change. */
  private static boolean differs(
      EStructuralFeature feature, @Nullable Value before, @Nullable Value after) {
    return !Value.sameText(before, after)
        && (feature != Node.ID || (before != null && after != null));
  }

  private static List<String> comments(Node node) {
    return node.comments.values().stream()
        .flatMap(List::stream)
        .map(comment -> comment.replaceAll("^<!--|-->$", "").strip())
        .toList();
  }

  private void compareTexts(Node owner, String what, List<String> before, List<String> after) {
    String place = Labels.whole(owner) + ", " + what;
    before.stream()
        .filter(text -> !after.contains(text))
        .forEach(text -> found.add(Difference.removed(place, Labels.show(text))));
    after.stream()
        .filter(text -> !before.contains(text))
        .forEach(text -> found.add(Difference.added(place, Labels.show(text))));
  }

  private void compareChildren(Node before, Node after, EReference list) {
    List<Node> old = before.children(list);
    List<Node> now = after.children(list).stream().map(node -> node.identity).toList();
    Set<Node> staying = new HashSet<>(now);
    old.stream().filter(node -> !staying.contains(node)).forEach(node -> removed(after, node));
    for (Node child : after.children(list)) {
      if (child.identity == child) {
        added(child);
      } else {
        compare(child.identity, child);
      }
    }
    if (list.getEKeys().isEmpty() && !Order.common(old, now).equals(Order.common(now, old))) {
      changed(
          after,
          "order of " + Words.of(list),
          order(Order.common(old, now)),
          order(Order.common(now, old)));
    }
  }

  private static String order(List<Node> nodes) {
    return nodes.stream()
        .map(node -> node.name().isEmpty() ? Labels.label(node) : node.name())
        .collect(Collectors.joining(", "));
  }

  private void added(Node node) {
    if (Labels.isProperty(node)) {
      changed(node, Labels.property(node), Labels.show((String) null), Labels.summary(node));
    } else {
      found.add(Difference.added(Labels.place(node), summary(node)));
    }
  }

  private void removed(Node parentNow, Node node) {
    if (Labels.isProperty(node)) {
      changed(parentNow, Labels.property(node), Labels.summary(node), Labels.show((String) null));
    } else {
      found.add(Difference.removed(Labels.place(node), summary(node)));
    }
  }

  private static String summary(Node node) {
    return node.is(BasePackage.Literals.CONFLICT)
        ? node.text(BasePackage.Literals.CONFLICT__REASON)
        : Labels.summary(node);
  }

  private void changed(Node node, String property, String before, String after) {
    found.add(Difference.changed(Labels.place(node), property, before, after));
  }
}
