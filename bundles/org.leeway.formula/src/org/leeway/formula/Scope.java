package org.leeway.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.units.Dimension;

/**
 * The names that a formula may use: inputs, constants, named terms and external functions.
 *
 * <p>A name without a dimension is of unknown dimension and never causes a warning. Give {@link
 * Dimension#NONE} to a name that is known to be a pure number.
 */
public final class Scope {
  /** The scope without names. */
  public static final Scope EMPTY = builder().build();

  private final Map<String, Binding> bindings;
  private final Map<String, Dimension> dimensions;
  private final List<String> inputs;

  private Scope(Builder builder) {
    this.bindings = new LinkedHashMap<>(builder.bindings);
    this.dimensions = Map.copyOf(builder.dimensions);
    this.inputs = List.copyOf(builder.inputs);
  }

  /** Starts an empty scope. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a scope that has all the names of this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.bindings.putAll(bindings);
    builder.dimensions.putAll(dimensions);
    builder.inputs.addAll(inputs);
    return builder;
  }

  /**
   * Returns an equal scope in which the terms that combine constants are computed already, so that
   * each of a long chain does not compile all those before it. Their warnings are not repeated.
   */
  public Scope withConstantTermsComputed() {
    Scope computed = new Scope(toBuilder());
    Resolver.allTerms(this)
        .forEach(
            (name, formula) -> {
              if (!formula.names().isEmpty() && !dimensions.containsKey(name)) {
                CompiledFormula.compile(formula, computed)
                    .asConstant()
                    .ifPresent(constant -> computed.bindings.put(name, constant));
              }
            });
    return computed;
  }

  /** Returns the inputs, in the order of the rows of a block. */
  public List<String> inputs() {
    return inputs;
  }

  /** Returns all names, in the order in which they were added. */
  public Set<String> names() {
    return Collections.unmodifiableSet(bindings.keySet());
  }

  /** Returns the dimension that a name was given. */
  public Optional<Dimension> dimension(String name) {
    return Optional.ofNullable(dimensions.get(name));
  }

  @Nullable
  Binding binding(String name) {
    return bindings.get(name);
  }

  /**
   * Collects the names of a scope. Each method throws a {@link FormulaException} for a name that is
   * illegal or already taken, and takes a null dimension as unknown.
   */
  public static final class Builder {
    private final Map<String, Binding> bindings = new LinkedHashMap<>();
    private final Map<String, Dimension> dimensions = new HashMap<>();
    private final List<String> inputs = new ArrayList<>();

    private Builder() {}

    /** Adds the next input. */
    public Builder input(String name) {
      return input(name, null);
    }

    /** Adds the next input with its dimension. */
    public Builder input(String name, @Nullable Dimension dimension) {
      bind(name, new Binding.Input(inputs.size()), dimension);
      inputs.add(name);
      return this;
    }

    /** Adds a constant with its SI value. */
    public Builder constant(String name, double si) {
      return constant(name, si, null);
    }

    /** Adds a constant with its SI value and dimension. */
    public Builder constant(String name, double si, @Nullable Dimension dimension) {
      return bind(name, new Binding.Constant(si, Optional.empty()), dimension);
    }

    /** Adds a named term. It may use names that are added later. */
    public Builder term(String name, Formula formula) {
      return term(name, formula, null);
    }

    /** Adds a named term whose dimension is stated rather than derived, as for a fitted law. */
    public Builder term(String name, Formula formula, @Nullable Dimension dimension) {
      return bind(name, new Binding.Term(formula), dimension);
    }

    /** Adds an external function. */
    public Builder function(String name, BlockFunction function) {
      return function(name, function, null);
    }

    /** Adds an external function with the dimension of its result. */
    public Builder function(String name, BlockFunction function, @Nullable Dimension dimension) {
      if (BuiltInFunction.find(name).isPresent()) {
        throw new FormulaException(
            "'" + name + "' is a built-in function. Choose another name.", 0);
      }
      return bind(name, new Binding.Function(function, Optional.empty()), dimension);
    }

    /** Gives an external function that was added the range in which it can be trusted. */
    public Builder range(String name, ValidRange range) {
      if (!(bindings.get(name) instanceof Binding.Function external)
          || external.function().arity() != range.arity()) {
        throw new IllegalArgumentException(name + " is no function with the range's arguments");
      }
      bindings.put(name, new Binding.Function(external.function(), Optional.of(range)));
      return this;
    }

    /**
     * Takes a function on trust, unless the name is taken, so that a formula can be checked before
     * the function exists. It takes any number of arguments and gives NaN.
     */
    public Builder assumeFunction(String name) {
      return bindings.containsKey(name) ? this : function(name, AssumedFunction.INSTANCE);
    }

    /**
     * Returns the scope.
     *
     * @throws FormulaException if a term uses an unknown name or depends on itself
     */
    public Scope build() {
      Scope scope = new Scope(this);
      Resolver.checkTerms(scope);
      return scope;
    }

    private Builder bind(String name, Binding binding, @Nullable Dimension dimension) {
      Names.require(name);
      if (bindings.containsKey(name)) {
        throw new FormulaException("The name '" + name + "' is defined twice. Rename one.", 0);
      }
      bindings.put(name, binding);
      if (dimension != null) {
        dimensions.put(name, dimension);
      }
      return this;
    }
  }
}
