package org.leeway.engine.internal.plan;

import java.util.Collection;
import java.util.stream.Collectors;
import org.leeway.units.Suggestions;

/** A fault in a text, found by code that does not know which field the text came from. */
final class BadText extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_LISTED = 20;

  final String reason;
  final int column;

  BadText(String reason) {
    this(reason, 0);
  }

  BadText(String reason, int column) {
    super(reason);
    this.reason = reason;
    this.column = column;
  }

  /** Says that there is no such thing, and offers the one meant or else those that there are. */
  static String unknown(String what, String name, Collection<String> known) {
    String listed =
        known.stream().sorted().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (known.size() > MOST_LISTED ? ", ..." : ".");
    return "There is no "
        + what
        + " \""
        + name
        + "\". "
        + Suggestions.closest(name, known)
            .map(meant -> "Did you mean \"" + meant + "\"?")
            .orElse(known.isEmpty() ? "There are none." : "Choose from: " + listed);
  }
}
