package org.leeway.ports;

import java.util.List;
import java.util.Optional;
import org.leeway.formula.BlockFunction;
import org.leeway.formula.RangeLog;
import org.leeway.formula.ValidRange;
import org.leeway.units.Unit;

/**
 * A function that formulas call by name, such as a surrogate. It takes and gives SI values.
 * Immutable.
 */
public final class NamedFunction {
  private final String name;
  private final List<String> arguments;
  private final BlockFunction function;
  private final Optional<Unit> unit;
  private final Optional<ValidRange> range;

  private NamedFunction(
      String name,
      List<String> arguments,
      BlockFunction function,
      Optional<Unit> unit,
      Optional<ValidRange> range) {
    this.name = name;
    this.arguments = List.copyOf(arguments);
    this.function = function;
    this.unit = unit;
    this.range = range;
  }

  /** Names a function and its arguments. The dimension of its result is unknown. */
  public static NamedFunction of(String name, List<String> arguments, BlockFunction function) {
    if (arguments.size() != function.arity()) {
      throw new IllegalArgumentException(name + " does not take the arguments " + arguments);
    }
    return new NamedFunction(name, arguments, function, Optional.empty(), Optional.empty());
  }

  /** The same function, with the unit to show its result in. */
  public NamedFunction withUnit(Unit shown) {
    return new NamedFunction(name, arguments, function, Optional.of(shown), range);
  }

  /** The same function, with a range. Every step that calls it outside of that gets a warning. */
  public NamedFunction withRange(ValidRange trusted) {
    if (trusted.arity() != arguments.size()) {
      throw new IllegalArgumentException("The range of " + name + " must bound " + arguments);
    }
    return new NamedFunction(name, arguments, function, unit, Optional.of(trusted));
  }

  /** Calls the {@link #function} as a formula would, with an eye on its range. */
  public void evaluate(double[][] x, int count, double[] out) {
    function.evaluate(x, count, out);
    range.ifPresent(trusted -> RangeLog.current().ifPresent(log -> log.add(trusted, x, count)));
  }

  /** Where it can be trusted, if that is limited. */
  public Optional<ValidRange> range() {
    return range;
  }

  /** The name in formulas. */
  public String name() {
    return name;
  }

  /** The usual name of the random factor that stands for its error. */
  public String errorName() {
    return "X_" + name;
  }

  /** The names of the arguments, in order. */
  public List<String> arguments() {
    return arguments;
  }

  /** What computes it. */
  public BlockFunction function() {
    return function;
  }

  /** The unit to show its result in, if that is known. */
  public Optional<Unit> unit() {
    return unit;
  }
}
