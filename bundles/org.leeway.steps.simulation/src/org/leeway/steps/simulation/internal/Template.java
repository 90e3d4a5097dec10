package org.leeway.steps.simulation.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** A text with places such as {@code {{wind_speed [m/s]}}} for the values of a run. Immutable. */
final class Template {
  static final String SEED = "seed";
  private static final Pattern PLACE =
      Pattern.compile(
          "\\{\\{ *+([A-Za-z_][A-Za-z0-9_]*+) *+(?:\\[([^\\]\\n{}]{0,60})\\])? *+\\}\\}");

  /** Enough for any input, and too few to show the rounding of a change of unit. */
  private static final MathContext DIGITS = new MathContext(15);

  /** One place in the text. */
  record Field(String name, Unit unit, int line, int start, int end) {}

  private final String text;
  private final List<Field> fields;

  private Template(String text, List<Field> fields) {
    this.text = text;
    this.fields = fields;
  }

  /**
   * Finds the places.
   *
   * @param source the file or cell, for messages
   * @throws StepException if one is misspelt, which would reach the program as it stands
   */
  static Template parse(String text, String source, Place place) {
    List<Field> fields = new ArrayList<>();
    Matcher match = PLACE.matcher(text);
    int line = 1;
    for (int at = 0; at < text.length(); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
      if (text.startsWith("{{", at) && !text.startsWith("{{{", at)) {
        String where = source + (text.indexOf('\n') < 0 ? ": " : ", line " + line + ": ");
        if (!match.region(at, text.length()).lookingAt()) {
          throw new StepException(
              where + "After {{ comes a name, as in {{seed}} or {{wind_speed [m/s]}}.", place);
        }
        String unit = match.group(2);
        try {
          fields.add(
              new Field(
                  match.group(1),
                  Unit.parse(unit == null ? "" : unit.strip()),
                  line,
                  at,
                  match.end()));
        } catch (UnitException unknown) {
          throw new StepException(where + unknown.getMessage(), place);
        }
      }
    }
    return new Template(text, List.copyOf(fields));
  }

  List<Field> fields() {
    return fields;
  }

  /** The text with a run's values, each in the unit that its place names. */
  String fill(Map<String, Double> si, long seed) {
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    for (Field field : fields) {
      filled.append(text, copied, field.start);
      copied = field.end;
      if (field.name.equals(SEED)) {
        filled.append(seed);
      } else {
        Double value = si.get(field.name);
        if (value == null) {
          throw new StepException("Nothing gives " + field.name + ".");
        }
        filled.append(plain(field.unit.fromSi(value)));
      }
    }
    return filled.append(text, copied, text.length()).toString();
  }

  /** A whole number has no point, since Fortran refuses one where it expects an integer. */
  private static String plain(double value) {
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(value) < 1e15 && Math.abs(value) >= 1e-6
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
