package org.leeway.model.internal.file;

import java.util.OptionalInt;

/** XML text as it is written: indented lines, escaped values and a count of the lines. */
public final class XmlText {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private int line = 1;

  /** The first character of a text that no XML file can hold, such as a pasted control code. */
  public static OptionalInt illegalCharacter(String value) {
    return value.codePoints().filter(c -> !isLegal(c)).findFirst();
  }

  private static boolean isLegal(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE)
            && c != 0xFFFE
            && c != 0xFFFF;
  }

  /** Starts a line with some markup, and gives the line's number. */
  int newLine(int depth, String markup) {
    int start = ++line;
    text.append('\n').append("  ".repeat(depth));
    append(markup);
    return start;
  }

  void append(String markup) {
    text.append(markup);
    for (int at = markup.indexOf('\n'); at >= 0; at = markup.indexOf('\n', at + 1)) {
      line++;
    }
  }

  static String attribute(String name, String value) {
    return name
        + "=\""
        + content(value).replace("\"", "&quot;").replace("\t", "&#9;").replace("\n", "&#10;")
        + '"';
  }

  static String content(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("]]>", "]]&gt;")
        .replace("\r", "&#13;");
  }

  @Override
  public String toString() {
    return text + "\n";
  }
}
