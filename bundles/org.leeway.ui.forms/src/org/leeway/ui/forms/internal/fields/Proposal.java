package org.leeway.ui.forms.internal.fields;

import java.util.Comparator;
import java.util.List;

/**
 * An entry of the completion list.
 *
 * @param start where the text that it replaces starts; that text ends at the caret
 * @param insert the text to put there
 */
public record Proposal(int start, String insert, String label, String kind, String help) {
  /** The proposals for a text that is one of some words: those that start with it come first. */
  public static List<Proposal> among(List<String> words, String typed) {
    String key = Labels.key(typed);
    return words.stream()
        .filter(word -> Labels.key(word).contains(key))
        .sorted(
            Comparator.comparing((String word) -> !word.equals(typed.strip()))
                .thenComparing(word -> !Labels.key(word).equals(key))
                .thenComparing(word -> !Labels.key(word).startsWith(key)))
        .map(word -> new Proposal(0, word, word, "", ""))
        .toList();
  }
}
