package org.leeway.units;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a misspelt one was meant to be. */
public final class Suggestions {
  private static final int MAX_EDITS = 3;

  private Suggestions() {}

  /**
   * Returns the candidate nearest to the word, if one is near enough to be a slip of the hand. Case
   * only breaks ties; after that the earlier candidate wins.
   */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    int allowed = Math.min(MAX_EDITS, 1 + word.length() / 5);
    LevenshteinDistance bounded = new LevenshteinDistance(allowed + 1);
    Optional<String> best = Optional.empty();
    int bestScore = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String other = candidate.toLowerCase(Locale.ROOT);
      int edits = bounded.apply(lower, other);
      if (edits == 2 && haveSameLetters(lower, other)) {
        edits = 1; // Two swapped letters are one slip.
      }
      if (edits < 0 || edits > allowed || edits >= Math.max(lower.length(), other.length())) {
        continue;
      }
      int withCase = bounded.apply(word, candidate);
      int score = 10 * edits + (withCase < 0 ? allowed + 2 : withCase);
      if (score < bestScore) {
        bestScore = score;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  private static boolean haveSameLetters(String first, String second) {
    return Arrays.equals(first.chars().sorted().toArray(), second.chars().sorted().toArray());
  }
}
