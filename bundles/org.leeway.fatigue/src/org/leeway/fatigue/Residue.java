package org.leeway.fatigue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What becomes of the reversals that close no cycle. */
public enum Residue {
  /** Each range that is left counts as half a cycle, as in ASTM E1049. */
  HALF,
  /** The history is taken to repeat, so that every cycle closes. */
  REPEAT;

  /** The word for it in options, settings and results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The words for all rules, the usual one first. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(Residue::key).toList();
  }

  /** The rule of a word, if there is one. */
  public static Optional<Residue> ofKey(String key) {
    return Arrays.stream(values()).filter(rule -> rule.key().equals(key)).findFirst();
  }
}
