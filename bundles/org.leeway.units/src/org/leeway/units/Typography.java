package org.leeway.units;

/** Maps what word processors and PDF files put into pasted text onto plain characters. */
final class Typography {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String PLAIN = "0123456789-+";
  private static final int MAX_QUOTED = 60;

  private Typography() {}

  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    boolean raised = false;
    for (char c : text.toCharArray()) {
      int superscript = SUPERSCRIPTS.indexOf(c);
      if (superscript >= 0) {
        plain.append(raised ? "" : "^").append(PLAIN.charAt(superscript));
      } else {
        plain.append(plain(c));
      }
      raised = superscript >= 0;
    }
    return plain.toString().strip();
  }

  private static char plain(char c) {
    return switch (c) {
      case '−', '–', '‑', '‐' -> '-';
      case '·', '⋅', '∙', '×' -> '*';
      case 'µ' -> 'μ'; // The micro sign becomes the Greek letter.
      case 'º' -> '°';
      default -> Character.isSpaceChar(c) || Character.isWhitespace(c) ? ' ' : c;
    };
  }

  /** Quotes a user's text for a message, cut short if it is long. */
  static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }
}
