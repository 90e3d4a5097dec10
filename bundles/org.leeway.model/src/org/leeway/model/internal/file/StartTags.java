package org.leeway.model.internal.file;

import java.util.HashMap;
import java.util.Map;

/**
 * Follows the parser through the text to find the line of each start tag and attribute. The parser
 * itself only tells where a tag ends. Only text that it has accepted is scanned.
 */
final class StartTags {
  private final String text;
  private final Map<String, Integer> attributeLines = new HashMap<>();
  private int position;
  private int line = 1;

  StartTags(String text) {
    this.text = text;
  }

  /** Moves past the next start tag and gives the line on which it begins. */
  int next() {
    moveTo(text.indexOf('<', position));
    while ("!?/".indexOf(text.charAt(position + 1)) >= 0) {
      moveTo(text.indexOf('<', endOfMarkup()));
    }
    int tagLine = line;
    attributeLines.clear();
    skipName();
    while (text.charAt(position) != '>') {
      char next = text.charAt(position);
      if (next == '"' || next == '\'') {
        moveTo(text.indexOf(next, position + 1) + 1);
      } else if (endsName(next)) {
        moveTo(position + 1);
      } else {
        int start = position;
        skipName();
        attributeLines.put(text.substring(start, position), line);
      }
    }
    return tagLine;
  }

  /** The line of an attribute of the last start tag. */
  int lineOf(String qualifiedName) {
    return attributeLines.getOrDefault(qualifiedName, line);
  }

  private int endOfMarkup() {
    if (text.startsWith("<!--", position)) {
      return text.indexOf("-->", position + "<!--".length());
    }
    if (text.startsWith("<![CDATA[", position)) {
      return text.indexOf("]]>", position);
    }
    return text.indexOf(text.startsWith("<?", position) ? "?>" : ">", position);
  }

  private void skipName() {
    while (!endsName(text.charAt(position))) {
      position++;
    }
  }

  private static boolean endsName(char c) {
    return c <= ' ' || c == '=' || c == '/' || c == '>';
  }

  private void moveTo(int end) {
    for (; position < end; position++) {
      if (text.charAt(position) == '\n') {
        line++;
      }
    }
  }
}
