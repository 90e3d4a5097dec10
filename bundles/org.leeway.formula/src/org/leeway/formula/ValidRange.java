package org.leeway.formula;

import java.util.ArrayList;
import java.util.List;
import org.leeway.units.Unit;

/**
 * The box in which a function can be trusted, such as that of a surrogate's training points. Calls
 * outside it are still made, and are counted in the {@link RangeLog}. Immutable.
 */
public final class ValidRange {
  /** So small a share of the width is rounding, as from a change of units. */
  private static final double ROUNDING = 1e-9;

  private record Argument(String name, Unit unit, double lower, double upper) {}

  private final String function;
  private final List<Argument> arguments;

  private ValidRange(String function, List<Argument> arguments) {
    this.function = function;
    this.arguments = List.copyOf(arguments);
  }

  /** Starts the range of the function that has this name for users. */
  public static ValidRange of(String function) {
    return new ValidRange(function, List.of());
  }

  /**
   * Adds the next argument, with the unit to show it in and its SI bounds, which may be infinite.
   */
  public ValidRange with(String argument, Unit unit, double lower, double upper) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException(argument + " ranges from " + lower + " to " + upper);
    }
    List<Argument> more = new ArrayList<>(arguments);
    more.add(new Argument(argument, unit, lower, upper));
    return new ValidRange(function, more);
  }

  /** The name of the function. */
  public String function() {
    return function;
  }

  /** The number of arguments. */
  public int arity() {
    return arguments.size();
  }

  /** The name of an argument. */
  public String name(int argument) {
    return arguments.get(argument).name();
  }

  /** The unit to show an argument in. */
  public Unit unit(int argument) {
    return arguments.get(argument).unit();
  }

  /** The least trusted value of an argument. */
  public double lower(int argument) {
    return arguments.get(argument).lower();
  }

  /** The greatest trusted value of an argument. */
  public double upper(int argument) {
    return arguments.get(argument).upper();
  }

  double slack(int argument) {
    double width = upper(argument) - lower(argument);
    return Double.isFinite(width) ? ROUNDING * width + 4 * Math.ulp(upper(argument)) : 0;
  }
}
