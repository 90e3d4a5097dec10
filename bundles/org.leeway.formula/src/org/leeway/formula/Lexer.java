package org.leeway.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens, one at a time. Typographic operators become their plain forms. */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    UNIT,
    SYMBOL,
    END
  }

  /** A token and the range of the text that it came from. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+−–]?\\d+)?");
  private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|<>|[-+*/^(),<>−–×·⋅÷≤≥≠]");

  private final String text;
  private final Matcher number;
  private final Matcher symbol;
  private int position;

  Lexer(String text) {
    this.text = text;
    this.number = NUMBER.matcher(text);
    this.symbol = SYMBOL.matcher(text);
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  Token next() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    if (position == text.length()) {
      return token(Kind.END, "", position);
    }
    if (number.region(position, text.length()).lookingAt()) {
      return token(Kind.NUMBER, number.group(), number.end());
    }
    if (symbol.region(position, text.length()).lookingAt()) {
      return token(Kind.SYMBOL, plain(symbol.group()), symbol.end());
    }
    int first = text.codePointAt(position);
    if (Names.isStart(first)) {
      return word();
    }
    if (first == '[') {
      return unit();
    }
    throw new FormulaException(
        "'" + Character.toString(first) + "' cannot stand here." + advice(first), position);
  }

  private Token word() {
    int end = position;
    while (end < text.length() && Names.isPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    String word = text.substring(position, end);
    boolean operator = word.equals("and") || word.equals("or") || word.equals("not");
    return token(operator ? Kind.SYMBOL : Kind.NAME, word, end);
  }

  private Token unit() {
    int close = text.indexOf(']', position);
    if (close < 0) {
      throw new FormulaException("This '[' has no ']'.", position);
    }
    return token(Kind.UNIT, text.substring(position + 1, close), close + 1);
  }

  private Token token(Kind kind, String content, int end) {
    Token token = new Token(kind, content, position, end);
    position = end;
    return token;
  }

  private static String plain(String operator) {
    return switch (operator) {
      case "**" -> "^";
      case "−", "–" -> "-";
      case "×", "·", "⋅" -> "*";
      case "÷" -> "/";
      case "≤" -> "<=";
      case "≥" -> ">=";
      case "≠", "<>" -> "!=";
      default -> operator;
    };
  }

  private static String advice(int character) {
    return switch (character) {
      case '=' -> " Write only the right-hand side of an equation; compare with ==, <= or >=.";
      case '&' -> " Write 'and'.";
      case '|' -> " Write 'or', or abs(x) for an absolute value.";
      case '!' -> " Write 'not', or != to compare.";
      case '?', ':' -> " Write if(condition, a, b).";
      case ';' -> " Separate arguments with commas, and write decimals with a point.";
      case '%', '°' -> " Inside a formula a unit stands in brackets, as in 5 [%] or 30 [deg].";
      case '²', '³' -> " Write a power as x^2.";
      case '√' -> " Write sqrt(x).";
      case '{', '}', ']' -> " Group with ( and ).";
      default -> "";
    };
  }
}
