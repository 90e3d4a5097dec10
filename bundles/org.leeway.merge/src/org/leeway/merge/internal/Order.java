package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Merges the orders of a list. */
final class Order {
  private Order() {}

  /**
   * The entries of both sides. Those of both keep every reordering; the others follow the neighbour
   * that they had, ours first. Empty if the two reorderings contradict each other.
   */
  static <T> Optional<List<T>> merge(List<T> base, List<T> ours, List<T> theirs) {
    return shared(base, ours, theirs).map(shared -> around(shared, ours, theirs));
  }

  /** The entries of both sides, in our order where the two differ. */
  static <T> List<T> oursFirst(List<T> ours, List<T> theirs) {
    return around(common(ours, theirs), ours, theirs);
  }

  /** Merges lists of plain values: what either side added is in, what either removed is out. */
  static <T> List<T> mergeValues(List<T> base, List<T> ours, List<T> theirs) {
    if (ours.equals(base) || ours.equals(theirs)) {
      return theirs;
    }
    if (theirs.equals(base)) {
      return ours;
    }
    return merge(base, ours, theirs).orElseGet(() -> oursFirst(ours, theirs)).stream()
        .filter(each -> !base.contains(each) || (ours.contains(each) && theirs.contains(each)))
        .toList();
  }

  static <T> List<T> common(List<T> list, Collection<T> other) {
    Set<T> others = new HashSet<>(other);
    return list.stream().filter(others::contains).distinct().toList();
  }

  private static <T> Optional<List<T>> shared(List<T> base, List<T> ours, List<T> theirs) {
    List<T> our = common(ours, theirs);
    List<T> their = common(theirs, ours);
    if (our.equals(their)) {
      return Optional.of(our);
    }
    Map<T, Integer> inBase = positions(base);
    Map<T, Integer> inTheirs = positions(their);
    // Each pair stands as the side that changed it has it. That is an order if no two ranks tie.
    int[] rank = new int[our.size()];
    for (int i = 0; i < rank.length; i++) {
      for (int j = i + 1; j < rank.length; j++) {
        T first = our.get(i);
        T second = our.get(j);
        boolean theySwapped =
            inTheirs.get(first) > inTheirs.get(second)
                && inBase.containsKey(first)
                && inBase.getOrDefault(second, -1) > inBase.get(first);
        rank[theySwapped ? i : j]++;
      }
    }
    SortedMap<Integer, T> ranked = new TreeMap<>();
    IntStream.range(0, rank.length).forEach(at -> ranked.put(rank[at], our.get(at)));
    return ranked.size() == rank.length
        ? Optional.of(List.copyOf(ranked.values()))
        : Optional.empty();
  }

  private static <T> Map<T, Integer> positions(List<T> list) {
    Map<T, Integer> positions = new HashMap<>();
    list.forEach(each -> positions.putIfAbsent(each, positions.size()));
    return positions;
  }

  private static <T> List<T> around(List<T> shared, List<T> ours, List<T> theirs) {
    Set<T> anchors = new HashSet<>(shared);
    Map<Optional<T>, List<T>> following = new HashMap<>();
    for (List<T> side : List.of(ours, theirs)) {
      Optional<T> anchor = Optional.empty();
      for (T entry : side) {
        if (anchors.contains(entry)) {
          anchor = Optional.of(entry);
        } else {
          following.computeIfAbsent(anchor, key -> new ArrayList<>()).add(entry);
        }
      }
    }
    List<T> all = new ArrayList<>(following.getOrDefault(Optional.empty(), List.of()));
    for (T anchor : shared) {
      all.add(anchor);
      all.addAll(following.getOrDefault(Optional.of(anchor), List.of()));
    }
    return all;
  }
}
