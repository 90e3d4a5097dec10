package org.leeway.engine.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.step.NumberText;
import org.leeway.step.ParameterValue;
import org.leeway.step.SettingSpec;

/** Reads the numeric kinds of setting. Each method throws {@link BadText} for a fault. */
final class NumberReader {
  private static final int MOST_VALUES = 10_000;
  private static final double LARGEST_EXACT_INTEGER = 0x1p53;
  private static final double RANGE_SLACK = 1e-9;
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("(?<![\\w.])\\d+,\\d+(?![\\d.])");

  private final Parameters parameters;

  NumberReader(Parameters parameters) {
    this.parameters = parameters;
  }

  double number(SettingSpec<?> spec, String text) {
    ParameterValue value = value(new Piece(text, 0));
    Parameters.requireDimension(value, spec.unit(), 0);
    if (!spec.range().contains(value.si())) {
      throw new BadText(
          "It must be "
              + spec.range()
              + ", but is "
              + NumberText.of(value.si(), value.unit())
              + ".");
    }
    return value.si();
  }

  long integer(SettingSpec<?> spec, String text) {
    double value = number(spec, text);
    if (value != Math.rint(value)) {
      throw new BadText("It must be a whole number, but is " + value + ".");
    }
    if (Math.abs(value) >= LARGEST_EXACT_INTEGER) {
      throw new BadText("It is too large. Keep it below 9e15.");
    }
    return (long) value;
  }

  List<ParameterValue> numbers(String text) {
    List<ParameterValue> values = new ArrayList<>();
    for (Piece item : items(text)) {
      List<Piece> ends = item.split(Piece.TO);
      List<ParameterValue> more = ends.size() == 1 ? List.of(value(item)) : range(item, ends);
      values.addAll(more);
      Parameters.requireDimension(more.get(0), values.get(0).unit(), item.column());
      requireFew(values.size(), item);
    }
    return List.copyOf(values);
  }

  Map<String, Double> assignments(String text) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Piece item : items(text)) {
      List<Piece> sides = item.split(Piece.EQUALS);
      if (sides.size() != 2) {
        throw new BadText("Write each as name = value, with commas between.", item.column());
      }
      String name = sides.get(0).text().strip();
      ParameterValue value = value(sides.get(1));
      Parameters.requireDimension(value, parameters.get(name).unit(), sides.get(1).column());
      if (values.put(name, value.si()) != null) {
        throw new BadText(name + " is given twice. Remove one.", item.column());
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static List<Piece> items(String text) {
    Matcher doubtful = COMMA_IN_NUMBER.matcher(text);
    if (doubtful.find()) {
      throw new BadText(
          doubtful.group()
              + " could be one number or two. Write decimals with a point, and put a space after"
              + " a comma between values.",
          doubtful.start() + 1);
    }
    return new Piece(text, 0).split(Piece.COMMA);
  }

  private List<ParameterValue> range(Piece item, List<Piece> ends) {
    List<Piece> tail = ends.get(1).split(Piece.STEP);
    if (ends.size() != 2 || tail.size() != 2) {
      throw new BadText("Write a range like 1 to 2 step 0.1.", item.column());
    }
    ParameterValue first = value(ends.get(0));
    ParameterValue last = value(tail.get(0));
    ParameterValue step = value(tail.get(1));
    if (first.unit().dimension().isNone() && !step.unit().dimension().isNone()) {
      Parameters.requireDimension(first, step.unit(), item.column());
    }
    Parameters.requireDimension(last, first.unit(), tail.get(0).column());
    Parameters.requireDimension(step, first.unit(), tail.get(1).column());
    double steps = (last.si() - first.si()) / step.si();
    if (step.si() == 0 || steps < 0) {
      throw new BadText("This step never leads to the end. Change it.", tail.get(1).column());
    }
    requireFew(steps + 1, item);
    List<ParameterValue> values = new ArrayList<>();
    for (int index = 0; index <= steps + RANGE_SLACK; index++) {
      // In decimal, so that 1 + 7 * 0.05 is the 1.35 that a user would type.
      BigDecimal offset = BigDecimal.valueOf(step.si()).multiply(BigDecimal.valueOf(index));
      double si = BigDecimal.valueOf(first.si()).add(offset, MathContext.DECIMAL128).doubleValue();
      values.add(new ParameterValue(si, first.unit()));
    }
    return values;
  }

  private static void requireFew(double count, Piece item) {
    if (count > MOST_VALUES) {
      throw new BadText("That is more than " + MOST_VALUES + " values. Take fewer.", item.column());
    }
  }

  private ParameterValue value(Piece piece) {
    try {
      ParameterValue value = parameters.valueOf(Formula.parse(piece.text()));
      if (!Double.isFinite(value.si())) {
        throw new BadText(piece.text().strip() + " is no finite number.", piece.column());
      }
      return value;
    } catch (FormulaException fault) {
      throw new BadText(fault.reason(), piece.offset() + fault.column());
    }
  }
}
