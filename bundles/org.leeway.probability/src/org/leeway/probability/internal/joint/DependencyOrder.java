package org.leeway.probability.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.leeway.probability.ProbabilityException;

/** Puts every variable after its parents. It keeps its own stack, as chains can be long. */
final class DependencyOrder {
  private DependencyOrder() {}

  static int[] of(List<String> names, List<int[]> parents) {
    int[] order = new int[names.size()];
    int[] parentsSeen = new int[order.length];
    boolean[] entered = new boolean[order.length];
    boolean[] done = new boolean[order.length];
    List<Integer> path = new ArrayList<>();
    int placed = 0;
    for (int root = 0; root < order.length; root++) {
      if (!done[root]) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int current = path.get(path.size() - 1);
        entered[current] = true;
        if (parentsSeen[current] == parents.get(current).length) {
          done[current] = true;
          order[placed++] = path.remove(path.size() - 1);
          continue;
        }
        int parent = parents.get(current)[parentsSeen[current]++];
        if (!entered[parent]) {
          path.add(parent);
        } else if (!done[parent]) {
          throw cycle(names, path.subList(path.indexOf(parent), path.size()));
        }
      }
    }
    return order;
  }

  private static ProbabilityException cycle(List<String> names, List<Integer> ring) {
    String first = names.get(ring.get(0));
    String chain = ring.stream().map(names::get).collect(Collectors.joining(" -> "));
    return new ProbabilityException(
            "Its distribution depends on itself: "
                + chain
                + " -> "
                + first
                + ". Give one of these variables arguments that name none of them.")
        .inVariable(first);
  }
}
