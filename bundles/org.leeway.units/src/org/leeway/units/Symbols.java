package org.leeway.units;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The unit symbols that can be typed, and advice on those that cannot. */
final class Symbols {
  private static final double DAY = 86_400;
  private static final double POUND_FORCE = 4.4482216152605;
  private static final double INCH = 0.0254;

  /** In order of how likely each is meant, which decides between equally near suggestions. */
  private static final List<Map.Entry<String, Integer>> PREFIXES =
      List.of(
          Map.entry("", 0),
          Map.entry("k", 3),
          Map.entry("M", 6),
          Map.entry("G", 9),
          Map.entry("m", -3),
          Map.entry("c", -2),
          Map.entry("μ", -6),
          Map.entry("u", -6),
          Map.entry("n", -9),
          Map.entry("p", -12),
          Map.entry("d", -1),
          Map.entry("da", 1),
          Map.entry("h", 2),
          Map.entry("T", 12),
          Map.entry("P", 15));

  private static final String USE_KELVIN = "Temperatures are in K; 0 degC is 273.15 K.";
  private static final String USE_TONNE = "Write t for 1000 kg, or kN for a force.";
  private static final String USE_DAYS = "Months differ in length; write days or years.";
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry("kn", "Write kN for a force or knots for a speed."),
          Map.entry("kt", "Write knots for a speed or t for a mass."),
          Map.entry("ton", USE_TONNE),
          Map.entry("tons", USE_TONNE),
          Map.entry("C", USE_KELVIN),
          Map.entry("°C", USE_KELVIN),
          Map.entry("degC", USE_KELVIN),
          Map.entry("month", USE_DAYS),
          Map.entry("months", USE_DAYS),
          Map.entry("a", "Did you mean 'year'?"),
          Map.entry("y", "Did you mean 'year'?"),
          Map.entry("d", "Did you mean 'day'?"),
          Map.entry("mpa", "Did you mean 'MPa'?"),
          Map.entry("mw", "Did you mean 'MW'?"),
          Map.entry("MM", "Did you mean 'mm'?"),
          Map.entry("mps", "Did you mean 'm/s'?"),
          Map.entry("kph", "Did you mean 'km/h'?"));

  private static final Map<String, Scale> TABLE = table();

  private Symbols() {}

  static Optional<Scale> find(String symbol) {
    return Optional.ofNullable(TABLE.get(symbol));
  }

  /** Says what to write in place of an unknown symbol. */
  static String advice(String symbol) {
    List<String> candidates = new ArrayList<>(List.of("kNm", "MNm", "Nm", "Nmm"));
    candidates.addAll(TABLE.keySet());
    return ADVICE.getOrDefault(
        symbol,
        Suggestions.closest(symbol, candidates)
            .map(meant -> "Did you mean '" + meant + "'?")
            .orElse("Units look like mm, MPa, kN*m, m/s^2 or deg."));
  }

  private static Map<String, Scale> table() {
    Map<String, Scale> table = new LinkedHashMap<>();
    Dimension volume = Dimension.LENGTH.times(Dimension.LENGTH).times(Dimension.LENGTH);
    put(table, new Scale(1, -2, Dimension.NONE), "%", "percent");
    put(table, new Scale(1, -3, Dimension.NONE), "‰");
    put(table, new Scale(1, 3, Dimension.MASS), "t", "tonne", "tonnes");
    put(table, new Scale(1, -3, volume), "L");
    put(table, of(1, Dimension.TEMPERATURE), "K");
    put(table, of(1, Dimension.LENGTH), "metre", "metres", "meter", "meters");
    put(table, of(1, Dimension.TIME), "sec", "second", "seconds");
    put(table, of(60, Dimension.TIME), "min", "minute", "minutes");
    put(table, of(3600, Dimension.TIME), "h", "hr", "hour", "hours");
    put(table, of(DAY, Dimension.TIME), "day", "days");
    put(table, of(7 * DAY, Dimension.TIME), "week", "weeks");
    put(table, of(365.25 * DAY, Dimension.TIME), "year", "years", "yr");
    put(table, of(Math.PI / 180, Dimension.ANGLE), "deg", "°", "degree", "degrees");
    put(table, of(2 * Math.PI, Dimension.ANGLE), "rev");
    put(table, of(Math.PI / 30, Dimension.ANGLE.dividedBy(Dimension.TIME)), "rpm", "RPM");
    put(table, of(1852.0 / 3600, Dimension.SPEED), "knots", "knot", "kts");
    put(table, of(0.44704, Dimension.SPEED), "mph");
    put(table, of(0.3048, Dimension.LENGTH), "ft");
    put(table, of(INCH, Dimension.LENGTH), "in", "inch");
    put(table, of(POUND_FORCE, Dimension.FORCE), "lbf");
    put(table, new Scale(POUND_FORCE, 3, Dimension.FORCE), "kip");
    put(table, of(POUND_FORCE / (INCH * INCH), Dimension.STRESS), "psi");
    put(table, new Scale(POUND_FORCE / (INCH * INCH), 3, Dimension.STRESS), "ksi");
    for (Map.Entry<String, Integer> entry : PREFIXES) {
      String prefix = entry.getKey();
      int decade = entry.getValue();
      table.put(prefix + "m", new Scale(1, decade, Dimension.LENGTH));
      table.put(prefix + "g", new Scale(1, decade - 3, Dimension.MASS));
      table.put(prefix + "s", new Scale(1, decade, Dimension.TIME));
      table.put(prefix + "N", new Scale(1, decade, Dimension.FORCE));
      table.put(prefix + "Pa", new Scale(1, decade, Dimension.STRESS));
      table.put(prefix + "bar", new Scale(1, decade + 5, Dimension.STRESS));
      table.put(prefix + "J", new Scale(1, decade, Dimension.MOMENT));
      table.put(prefix + "Wh", new Scale(3600, decade, Dimension.MOMENT));
      table.put(prefix + "W", new Scale(1, decade, Dimension.POWER));
      table.put(prefix + "Hz", new Scale(1, decade, Dimension.FREQUENCY));
      table.put(prefix + "rad", new Scale(1, decade, Dimension.ANGLE));
    }
    return Collections.unmodifiableMap(table);
  }

  private static Scale of(double factor, Dimension dimension) {
    return new Scale(factor, 0, dimension);
  }

  private static void put(Map<String, Scale> table, Scale scale, String... symbols) {
    for (String symbol : symbols) {
      table.put(symbol, scale);
    }
  }
}
