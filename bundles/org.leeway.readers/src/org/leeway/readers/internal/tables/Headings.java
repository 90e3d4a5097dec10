package org.leeway.readers.internal.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.readers.internal.text.Names;
import org.leeway.readers.internal.text.Row;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** The name and unit of each column. */
record Headings(List<String> names, List<String> units) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?\\S) ?(?:\\(((?:[^()]|\\([^()]{0,20}\\)){0,40})\\)|\\[([^\\[\\]]*)\\])");

  /** Spellings that show a row of units, though they are none that Leeway computes with. */
  private static final Pattern FOREIGN_UNIT =
      Pattern.compile(
          "(?i)(deg|°) ?[CFTN]|nmi|kn|kt|psu|ppt|utc|[ymdhs]{2,4}([-/.: T][ymdhs]{2,4}){1,5}");

  /** Reads a row of names, which may hold units in brackets, and any row of units below it. */
  static Headings of(Row nameRow, Row unitRow, int width) {
    List<String> whole = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String heading = plain(nameRow.cell(column));
      String below = Names.withoutBrackets(plain(unitRow.cell(column)));
      Matcher parts = WITH_UNIT.matcher(heading);
      boolean split = parts.matches() && (below.matches("-?") || below.equals(unitIn(parts)));
      whole.add(heading);
      names.add(heading.isEmpty() ? "column " + (column + 1) : split ? parts.group(1) : heading);
      units.add(split ? unitIn(parts) : below);
    }
    // In "Load (min)" beside "Load (max)" the brackets belong to the names.
    Set<String> shared = new HashSet<>();
    Set<String> unitless = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < width; column++) {
      if (!seen.add(names.get(column))) {
        shared.add(names.get(column));
      }
      if (!isKnownUnit(units.get(column))) {
        unitless.add(names.get(column));
      }
    }
    for (int column = 0; column < width; column++) {
      String name = names.get(column);
      if (shared.contains(name) && whole.get(column).length() > name.length()) {
        units.set(column, unitless.contains(name) ? "" : units.get(column));
        names.set(column, whole.get(column));
      }
    }
    return new Headings(Names.numbered(names), units);
  }

  static boolean isKnownUnit(String text) {
    try {
      Unit.parse(text);
      return true;
    } catch (UnitException unknown) {
      return false;
    }
  }

  static boolean looksLikeUnit(String cell) {
    String text = plain(cell);
    return !Names.withoutBrackets(text).equals(text)
        || isKnownUnit(text)
        || FOREIGN_UNIT.matcher(text).matches();
  }

  private static String unitIn(Matcher parts) {
    return Objects.toString(parts.group(2), parts.group(3)).strip();
  }

  private static String plain(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFC)
        .replace('（', '(')
        .replace('）', ')')
        .replace('［', '[')
        .replace('］', ']')
        .replaceAll("[\\p{Z}\\p{Cntrl}\uFEFF]+", " ")
        .strip()
        .replaceFirst("^\"(.*)\"$", "$1");
  }
}
