package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The text of a property. The ids and names in it are bound to the elements that they stand for, so
 * that it keeps its meaning when those are renamed.
 */
record Value(String text, Kind kind, List<Use> uses) {
  /** A name that is neither a function nor a unit in brackets. */
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*\\(|[^\\[\\]]*+\\])");

  enum Kind {
    PLAIN,
    LINK,
    FORMULA,
    /** A setting of a step whose plug-in is missing. It may be a formula. */
    UNKNOWN
  }

  record Use(int start, int end, Node target) {}

  static Value plain(String text) {
    return new Value(text, Kind.PLAIN, List.of());
  }

  static boolean sameMeaning(@Nullable Value one, @Nullable Value other) {
    return one == null || other == null ? one == other : one.meaning().equals(other.meaning());
  }

  static boolean sameText(@Nullable Value one, @Nullable Value other) {
    return one == null || other == null ? one == other : one.text.equals(other.text);
  }

  /** The pieces of text, and between them the identities of the elements. */
  List<Object> meaning() {
    List<Object> parts = new ArrayList<>();
    int from = 0;
    for (Use use : uses) {
      parts.add(text.substring(from, use.start));
      parts.add(use.target.identity);
      from = use.end;
    }
    parts.add(text.substring(from));
    return parts;
  }

  /** The text with other names: those given for bound elements, and those given for free words. */
  String spelled(Function<Node, String> names, Map<String, String> words) {
    SortedMap<Integer, Map.Entry<Integer, String>> edits = new TreeMap<>(Comparator.reverseOrder());
    uses.forEach(use -> edits.put(use.start, Map.entry(use.end, names.apply(use.target))));
    for (MatchResult word : words.isEmpty() ? List.<MatchResult>of() : freeWords()) {
      if (words.containsKey(word.group())) {
        edits.put(word.start(), Map.entry(word.end(), words.get(word.group())));
      }
    }
    StringBuilder spelled = new StringBuilder(text);
    edits.forEach((start, edit) -> spelled.replace(start, edit.getKey(), edit.getValue()));
    return spelled.toString();
  }

  /** The words that may be names but are bound to nothing, such as variables of another file. */
  List<MatchResult> freeWords() {
    if (kind != Kind.FORMULA && kind != Kind.UNKNOWN) {
      return List.of();
    }
    Set<Integer> bound = uses.stream().map(Use::start).collect(Collectors.toSet());
    return WORD.matcher(text).results().filter(word -> !bound.contains(word.start())).toList();
  }

  /** The text with a mark for each word. */
  String skeleton() {
    return WORD.matcher(text).replaceAll("#");
  }
}
