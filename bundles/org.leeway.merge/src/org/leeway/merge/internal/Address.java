package org.leeway.merge.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leeway.model.internal.file.Detached;

/**
 * The way to an element: the nearest id, then a step for each part that has none, as in {@code
 * fy/argument:cov}. A row goes by a digest of its content, so that an address never leads to
 * another row.
 */
final class Address {
  private Address() {}

  static String of(Node node) {
    return node.id().isEmpty()
        ? node.parent().map(parent -> of(parent) + "/" + step(node)).orElse("")
        : node.id();
  }

  static Optional<Node> find(Node root, String address) {
    return root.all().stream()
        .filter(node -> !node.id().isEmpty() && (address + "/").startsWith(node.id() + "/"))
        .flatMap(node -> node.all().stream())
        .filter(node -> of(node).equals(address))
        .findFirst();
  }

  private static String step(Node node) {
    String key = key(node);
    List<Node> siblings = node.parent().orElseThrow().children(node.role());
    long twins =
        siblings.stream().takeWhile(each -> each != node).filter(e -> key(e).equals(key)).count();
    return Detached.name(node.role()) + ":" + key + (twins == 0 ? "" : "~" + (twins + 1));
  }

  private static String key(Node node) {
    return node.key()
        .orElseGet(
            () ->
                Integer.toHexString(
                    node.content(Value::text).stream()
                        .map(entry -> entry.get(0) + "=" + entry.get(2))
                        .collect(Collectors.joining("\n"))
                        .hashCode()));
  }
}
