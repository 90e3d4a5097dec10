package org.leeway.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one unit expression, such as {@code kN-m/rad} or {@code kg/(m*s^2)}. */
final class UnitParser {
  static final int MAX_LENGTH = 100;

  private static final Pattern SYMBOL = Pattern.compile("[%‰]|°\\p{L}*|\\p{L}+");
  private static final Pattern ONE = Pattern.compile("1(?![\\d.])");
  private static final Pattern DIVIDE = Pattern.compile(" */ *");
  private static final Pattern MULTIPLY =
      Pattern.compile(" *\\* *|[-.](?=\\p{L})| +(?=[\\p{L}(%°])");
  private static final Pattern OPEN = Pattern.compile("\\( *");
  private static final Pattern CLOSE = Pattern.compile(" *\\)");
  private static final String DECIMAL = "([-+]?\\d+(?:\\.\\d+)?)";
  private static final Pattern EXPONENT =
      Pattern.compile(
          " *(?:\\^|\\*\\*) *(?:" + DECIMAL + "|\\(" + DECIMAL + "(?:/(\\d+))?\\))|([1-9]|-[1-3])");

  /** A moment written as one word, such as kNm. An exponent after it belongs to the length. */
  private static final Pattern MOMENT = Pattern.compile("([kMG]?N)(?:m|mm|cm)(?!\\p{L})");

  private final String text;
  private final Matcher matcher;
  private int position;

  private UnitParser(String text) {
    this.text = text;
    this.matcher = SYMBOL.matcher(text);
  }

  static Scale parse(String text) {
    UnitParser parser = new UnitParser(text);
    if (text.length() > MAX_LENGTH) {
      throw parser.error("It is longer than " + MAX_LENGTH + " characters.");
    }
    Scale scale = parser.product();
    if (parser.position < text.length()) {
      throw parser.unexpected();
    }
    double size = scale.factor() * Math.pow(10, scale.decade());
    if (!(size > 1e-200 && size < 1e200 && Math.abs(scale.decade()) < 200)) {
      throw parser.error("Its size is out of range.");
    }
    return scale;
  }

  private Scale product() {
    Scale scale = power();
    boolean divided = false;
    while (true) {
      if (accept(DIVIDE)) {
        scale = scale.dividedBy(power());
        divided = true;
      } else if (!accept(MULTIPLY)) {
        return scale;
      } else if (divided) {
        throw error("A product after '/' can be read two ways. Write a/(b*c) or a*c/b.");
      } else {
        scale = scale.times(power());
      }
    }
  }

  private Scale power() {
    if (accept(OPEN)) {
      Scale inner = product();
      if (!accept(CLOSE)) {
        throw error("A ')' is missing.");
      }
      return raised(inner);
    }
    if (accept(ONE)) {
      return Scale.ONE;
    }
    if (accept(MOMENT)) {
      Scale force = symbol(matcher.group(1));
      return force.times(raised(symbol(text.substring(matcher.end(1), position))));
    }
    if (!accept(SYMBOL)) {
      throw unexpected();
    }
    String symbol = matcher.group();
    if (symbol.equals("ms")
        && (text.startsWith("-", position) || text.startsWith("^-", position))) {
      throw error("'ms' is a millisecond. Write m/s or m/s^2 for metres, or 1/ms.");
    }
    return raised(symbol(symbol));
  }

  private Scale raised(Scale base) {
    if (!accept(EXPONENT)) {
      return base;
    }
    int group = matcher.start(1) >= 0 ? 1 : matcher.start(2) >= 0 ? 2 : 4;
    double exponent = Double.parseDouble(matcher.group(group));
    if (matcher.start(3) >= 0) {
      exponent /= Double.parseDouble(matcher.group(3));
    }
    return base.pow(exponent)
        .orElseThrow(() -> error("An exponent must be a small multiple of 1/12, like 2 or 0.5."));
  }

  private Scale symbol(String symbol) {
    return Symbols.find(symbol)
        .orElseThrow(
            () -> new UnitException("Unknown unit '" + symbol + "'. " + Symbols.advice(symbol)));
  }

  private boolean accept(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    if (found) {
      position = matcher.end();
    }
    return found;
  }

  private UnitException unexpected() {
    String what =
        position == text.length()
            ? "It ends too soon."
            : Typography.quoted(text.substring(position).strip()) + " does not belong there.";
    return error(what + " Units look like mm, MPa, kN*m or m/s^2.");
  }

  private UnitException error(String reason) {
    return new UnitException("Cannot read the unit " + Typography.quoted(text) + ". " + reason);
  }
}
