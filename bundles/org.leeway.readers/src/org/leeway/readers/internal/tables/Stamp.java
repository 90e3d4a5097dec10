package org.leeway.readers.internal.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A date with an optional time, as seconds since 1970 in UTC. It may be read in one way or in two.
 *
 * @param dayFirst its value if the day stands before the month; NaN if it cannot
 * @param monthFirst its value if the month stands before the day; NaN if it cannot
 */
record Stamp(double dayFirst, double monthFirst) {
  private static final String CLOCK =
      "(?:(?:[T_ -]|, ) *(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?)?"
          + " *([AP]M)? *(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?";
  private static final Pattern YEAR_FIRST = pattern("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern YEAR_LAST = pattern("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)");
  private static final Pattern DAY_NAME =
      pattern("(\\d\\d?)\\.?[- ]?([A-Z]{3,9})\\.?[- ]?(\\d{4}|\\d\\d)");
  private static final Pattern NAME_DAY = pattern("([A-Z]{3,9})\\.? (\\d\\d?),? (\\d{4})");
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" "));

  /** Two-digit years below this are in the 2000s, as in POSIX. */
  private static final int PIVOT_YEAR = 69;

  /** The date in a cell; null if it holds none. */
  static @Nullable Stamp of(String cell) {
    Matcher parts = YEAR_FIRST.matcher(cell);
    double dayFirst;
    double monthFirst;
    if (parts.matches()) {
      dayFirst = monthFirst = seconds(parts, 1, 2, 3);
    } else if (parts.usePattern(YEAR_LAST).matches()) {
      dayFirst = seconds(parts, 3, 2, 1);
      // Nobody writes the month first with points.
      monthFirst = cell.charAt(parts.end(1)) == '.' ? Double.NaN : seconds(parts, 3, 1, 2);
    } else if (parts.usePattern(DAY_NAME).matches()) {
      dayFirst = monthFirst = seconds(parts, 3, 2, 1);
    } else if (parts.usePattern(NAME_DAY).matches()) {
      dayFirst = monthFirst = seconds(parts, 3, 1, 2);
    } else {
      return null;
    }
    return Double.isNaN(dayFirst) && Double.isNaN(monthFirst)
        ? null
        : new Stamp(dayFirst, monthFirst);
  }

  private static Pattern pattern(String date) {
    return Pattern.compile(date + CLOCK, Pattern.CASE_INSENSITIVE);
  }

  private static double seconds(Matcher parts, int yearGroup, int monthGroup, int dayGroup) {
    int year = Integer.parseInt(parts.group(yearGroup));
    if (parts.group(yearGroup).length() == 2) {
      year += year < PIVOT_YEAR ? 2000 : 1900;
    }
    int hour = Integer.parseInt(Objects.toString(parts.group(4), "0"));
    int minute = Integer.parseInt(Objects.toString(parts.group(5), "0"));
    double second = Double.parseDouble(Objects.toString(parts.group(6), "0").replace(',', '.'));
    if (parts.group(7) != null && hour <= 12) {
      hour = hour % 12 + (parts.group(7).equalsIgnoreCase("PM") ? 12 : 0);
    }
    double clock = 3600 * hour + 60 * minute + second;
    if (minute > 59 || second >= 61 || clock > 86_400) {
      return Double.NaN;
    }
    try {
      String zone = Objects.toString(parts.group(8), "Z");
      ZoneOffset offset = ZoneOffset.of(Character.isLetter(zone.charAt(0)) ? "Z" : zone);
      LocalDate date =
          LocalDate.of(
              year, month(parts.group(monthGroup)), Integer.parseInt(parts.group(dayGroup)));
      return date.toEpochSecond(LocalTime.MIDNIGHT, offset) + clock;
    } catch (DateTimeException notInTheCalendar) {
      return Double.NaN;
    }
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String start = text.toLowerCase(Locale.ROOT);
    return 1
        + IntStream.range(0, 12)
            .filter(i -> MONTHS.get(i).startsWith(start))
            .findFirst()
            .orElse(-1);
  }
}
