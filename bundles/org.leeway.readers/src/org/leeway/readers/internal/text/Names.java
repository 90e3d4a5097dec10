package org.leeway.readers.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives each channel a name of its own. */
public final class Names {
  private Names() {}

  /** Every name that is used twice gets its column's number, from 1: {@code Hs #2}. */
  public static List<String> numbered(List<String> names) {
    Map<String, Integer> uses = new HashMap<>();
    names.forEach(name -> uses.merge(name, 1, Integer::sum));
    return IntStream.range(0, names.size())
        .mapToObj(
            i -> names.get(i) + (uses.getOrDefault(names.get(i), 0) > 1 ? " #" + (i + 1) : ""))
        .toList();
  }

  /** The same, but the first keeps its name: for formats in which one name means one quantity. */
  public static List<String> repeatsNumbered(List<String> names) {
    Set<String> seen = new HashSet<>();
    List<String> unique = new ArrayList<>();
    for (String name : names) {
      unique.add(seen.add(name) ? name : name + " #" + (unique.size() + 1));
    }
    return unique;
  }

  /** A unit without the brackets round it. */
  public static String withoutBrackets(String unit) {
    return unit.matches("\\(.*\\)|\\[.*\\]") ? unit.substring(1, unit.length() - 1).strip() : unit;
  }
}
