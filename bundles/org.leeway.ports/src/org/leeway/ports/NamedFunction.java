package org.leeway.ports;

import java.util.List;
import java.util.Optional;
import org.leeway.formula.BlockFunction;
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

  private NamedFunction(
      String name, List<String> arguments, BlockFunction function, Optional<Unit> unit) {
    this.name = name;
    this.arguments = List.copyOf(arguments);
    this.function = function;
    this.unit = unit;
  }

  /** Names a function and its arguments. The dimension of its result is unknown. */
  public static NamedFunction of(String name, List<String> arguments, BlockFunction function) {
    if (arguments.size() != function.arity()) {
      throw new IllegalArgumentException(name + " does not take the arguments " + arguments);
    }
    return new NamedFunction(name, arguments, function, Optional.empty());
  }

  /** The same function, with the unit to show its result in. */
  public NamedFunction withUnit(Unit shown) {
    return new NamedFunction(name, arguments, function, Optional.of(shown));
  }

  /** The name in formulas. */
  public String name() {
    return name;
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
