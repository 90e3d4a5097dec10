package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.step.SettingKind;

/** A part of a setting's text, with the offset at which it starts. */
public record Piece(String text, int offset) {
  static final Pattern COMMA = Pattern.compile("[,;]");
  static final Pattern TO = Pattern.compile("\\sto\\s");
  static final Pattern STEP = Pattern.compile("\\sstep\\s");
  static final Pattern EQUALS = Pattern.compile("(?<![<>=!])=(?!=)");

  /** The uses of names in the formulas that a setting's text is made of. */
  public static List<Formula.Occurrence> occurrences(SettingKind kind, String text) {
    List<Formula.Occurrence> found = new ArrayList<>();
    for (Piece piece : formulas(kind, new Piece(text, 0))) {
      try {
        for (Formula.Occurrence use : Formula.parse(piece.text).occurrences()) {
          found.add(new Formula.Occurrence(use.name(), piece.offset + use.offset()));
        }
      } catch (FormulaException reportedByValidation) {
        continue;
      }
    }
    return found;
  }

  private static List<Piece> formulas(SettingKind kind, Piece whole) {
    return switch (kind) {
      case NUMBERS ->
          whole.split(COMMA).stream()
              .flatMap(item -> item.split(TO).stream())
              .flatMap(item -> item.split(STEP).stream())
              .toList();
      case ASSIGNMENTS ->
          whole.split(COMMA).stream().flatMap(item -> item.split(EQUALS).stream()).toList();
      default -> kind.holdsNames() ? List.of(whole) : List.of();
    };
  }

  /** Splits at the separators that stand outside brackets. */
  List<Piece> split(Pattern separator) {
    List<Piece> parts = new ArrayList<>();
    Matcher matcher = separator.matcher(text);
    int start = 0;
    int scanned = 0;
    int depth = 0;
    while (matcher.find()) {
      for (; scanned < matcher.start(); scanned++) {
        char character = text.charAt(scanned);
        depth += "([".indexOf(character) >= 0 ? 1 : ")]".indexOf(character) >= 0 ? -1 : 0;
      }
      if (depth == 0) {
        parts.add(new Piece(text.substring(start, matcher.start()), offset + start));
        start = matcher.end();
      }
    }
    parts.add(new Piece(text.substring(start), offset + start));
    return parts;
  }

  /** The column of the first character that is no blank. */
  int column() {
    return offset + text.length() - text.stripLeading().length() + 1;
  }
}
