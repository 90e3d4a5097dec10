package org.leeway.openfast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of an input file, with its ending.
 *
 * @param key the name after the values of a line such as {@code 660 TMax - Total run time}; empty
 *     for any other line
 * @param values the words before the key, or else all before a comment
 */
record Line(String text, String key, List<Word> values) {
  private static final Pattern WORD =
      Pattern.compile("@?\"[^\"\r\n]*+\"|@?'[^'\r\n]*+'|[^\\s,;]++");
  private static final Pattern KEY = Pattern.compile("([A-Za-z]\\w*+(?:\\(\\d++\\))?)(-.*)?");

  /** It may be a typographic one, in any encoding. */
  private static final Pattern DASH = Pattern.compile("(?s)[-!]|-\\D.*|[^\\x00-\\x7f].*");

  static Line parse(int index, String text) {
    List<Word> words = new ArrayList<>();
    for (Matcher found = WORD.matcher(text); found.find(); ) {
      words.add(new Word(index, found.start(), found.group()));
    }
    if (words.isEmpty() || words.get(0).startsComment() || isRule(text)) {
      return new Line(text, "", List.of());
    }
    int count = 1;
    while (count < words.size() && words.get(count).isValue()) {
      count++;
    }
    String key = keyAfter(words, count);
    if (key.isEmpty()) {
      // A lone # is a value to MAP++.
      count =
          (int)
              words.stream()
                  .takeWhile(word -> !word.startsComment() || word.text().equals("#"))
                  .count();
    }
    return new Line(text, key, List.copyOf(words.subList(0, count)));
  }

  private static String keyAfter(List<Word> words, int count) {
    // ROSCO writes "value ! key".
    boolean marked = count < words.size() && words.get(count).text().equals("!");
    int at = marked ? count + 1 : count;
    if (at >= words.size()) {
      return "";
    }
    Matcher key = KEY.matcher(words.get(at).text());
    if (!key.matches()) {
      return "";
    }
    String next = at + 1 < words.size() ? words.get(at + 1).text() : "";
    boolean explained = key.group(2) != null || DASH.matcher(next).matches();
    // Without that, a bare word starts a heading or a title, and a number after it makes a row.
    boolean plain = words.get(0).isValue() && !new Word(0, 0, next).isNumber();
    return explained || plain ? String.valueOf(key.group(1)) : "";
  }

  private static boolean isRule(String text) {
    String start = text.stripLeading();
    return start.startsWith("--") || start.startsWith("==");
  }

  /** Whether it parts two sections. */
  boolean isRule() {
    return isRule(text);
  }

  /** Case does not count, and decks write both BldFile(1) and BldFile1. */
  boolean has(String name) {
    return !key.isEmpty()
        && key.regionMatches(true, 0, name, 0, Math.min(2, key.length()))
        && plain(key).equals(plain(name));
  }

  private static String plain(String name) {
    return name.replace("(", "").replace(")", "").toLowerCase(Locale.ROOT);
  }

  String ending() {
    return text.endsWith("\r\n") ? "\r\n" : "\n";
  }
}
