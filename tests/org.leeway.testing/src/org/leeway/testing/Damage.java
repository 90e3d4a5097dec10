package org.leeway.testing;

import java.util.List;
import java.util.Random;

/** Seeded damage to a text, of the kinds that typing, pasting and broken copies do. */
public final class Damage {
  private static final List<String> JUNK =
      List.of(
          "",
          "",
          " ",
          "\n",
          "\t",
          ",",
          ";",
          ".",
          "-",
          "e",
          "0",
          "9",
          "1e999",
          "1e-999",
          "99999999999",
          "NaN",
          "(",
          ")",
          "[",
          "]",
          "{{",
          "}}",
          "\"",
          "\\",
          "/",
          "*",
          "^",
          "=",
          "%",
          "$1",
          "\u00b2",
          "\u0663",
          "\u0000",
          " m",
          " to ",
          " step ");

  private Damage() {}

  /** The text after one to three edits. */
  public static String to(String sound, Random random) {
    StringBuilder text = new StringBuilder(sound);
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int lost = random.nextInt(random.nextInt(8) == 0 ? 40 : 3);
      text.replace(at, at + lost, JUNK.get(random.nextInt(JUNK.size())));
    }
    return text.toString();
  }
}
