package org.leeway.rare;

import java.util.Locale;

/** Numbers in messages, the same in every locale. */
final class Words {
  private Words() {}

  static String number(double value) {
    return String.format(Locale.ROOT, "%.3g", value).replaceFirst("e\\+?(-?)0*", "e$1");
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
