package org.leeway.diagram.internal.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * The fonts of a diagram, and the fitting of texts. Widths are those of the widest common
 * sans-serif fonts, so that lines break alike on every screen and in every browser.
 */
public enum Lettering {
  /** The name of a step. */
  NAME(13, true),
  /** The name of a step, seen from too far to read anything else. */
  DISTANT(30, false),
  /** Results and notes. */
  BODY(12, false),
  /** Types, states and ports. */
  SMALL(11, false);

  private static final String ELLIPSIS = "…";
  private static final double BOLD_FACTOR = 1.14;
  private static final int FIRST_WIDE_SCRIPT = 0x2600;

  private final int size;
  private final boolean bold;

  Lettering(int size, boolean bold) {
    this.size = size;
    this.bold = bold;
  }

  /** The font's size in pixels. */
  public int size() {
    return size;
  }

  /** Whether the font is bold. */
  public boolean isBold() {
    return bold;
  }

  /** The room that a line of text needs. */
  public double width(String text) {
    return text.codePoints().mapToDouble(this::advance).sum();
  }

  /** A text on one line, cut short with an ellipsis if need be. */
  String cut(String text, double room) {
    String line = text.strip().replaceAll("\\s+", " ");
    return width(line) <= room
        ? line
        : line.substring(0, fitting(line, room - width(ELLIPSIS))).stripTrailing() + ELLIPSIS;
  }

  /** A text in lines that keep its own line breaks, and break between words where they can. */
  List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.replace('\t', ' ').lines().toList()) {
      String rest = paragraph.stripTrailing();
      do {
        int end = lineEnd(rest, room);
        lines.add(rest.substring(0, end));
        rest = rest.substring(end).stripLeading();
      } while (!rest.isEmpty());
    }
    return lines;
  }

  /**
   * A text in at most some lines. Whole words are left out, never parts: a number cut short would
   * read as another number.
   */
  List<String> wrap(String text, double room, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip().replaceAll("\\s+", " ");
    while (!rest.isEmpty()) {
      boolean last = lines.size() == most - 1 && width(rest) > room;
      int end = lineEnd(rest, last ? room - width(" " + ELLIPSIS) : room);
      lines.add(rest.substring(0, end) + (last ? " " + ELLIPSIS : ""));
      rest = last ? "" : rest.substring(end).stripLeading();
    }
    return lines;
  }

  private int lineEnd(String text, double room) {
    int fits = fitting(text, room);
    if (fits == text.length()) {
      return fits;
    }
    int space = text.lastIndexOf(' ', fits);
    // "beta = 3.2" stays on one line.
    while (space > 0 && (text.charAt(space - 1) == '=' || text.startsWith("=", space + 1))) {
      space = text.lastIndexOf(' ', space - 1);
    }
    space = space > 0 ? space : text.lastIndexOf(' ', fits);
    return space > 0 ? space : Math.max(fits, text.offsetByCodePoints(0, 1));
  }

  /** The length of the longest start of a text that fits. */
  private int fitting(String text, double room) {
    int end = 0;
    for (double used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += advance(text.codePointAt(end));
      if (used > room) {
        break;
      }
    }
    return end;
  }

  private double advance(int letter) {
    return size * (bold ? BOLD_FACTOR : 1) * ems(letter);
  }

  private static double ems(int letter) {
    if (" iljI.,:;'|".indexOf(letter) >= 0) {
      return 0.31;
    } else if ("ftr()[]-/!\"".indexOf(letter) >= 0) {
      return 0.40;
    } else if ("mwMW@%…".indexOf(letter) >= 0) {
      return 0.98;
    } else if ("=+<>&#^~".indexOf(letter) >= 0) {
      return 0.84;
    } else if (letter >= FIRST_WIDE_SCRIPT) {
      return 1.1;
    } else if (Character.isUpperCase(letter)) {
      return 0.72;
    }
    return Character.isDigit(letter) ? 0.64 : 0.62;
  }
}
