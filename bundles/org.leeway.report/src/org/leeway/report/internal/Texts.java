package org.leeway.report.internal;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Words from a model, where any of them may be unset. */
final class Texts {
  private Texts() {}

  static String of(@Nullable Object value) {
    return value == null ? "" : value.toString();
  }

  /** {@code hubHeight} as {@code Hub height}. */
  static String words(String camelCase) {
    String spaced = camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
