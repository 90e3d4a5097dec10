package org.leeway.probability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.probability.internal.arguments.Term;
import org.leeway.probability.internal.joint.Node;
import org.leeway.units.Unit;

/** One variable of a {@link JointDistribution}. Immutable; values are in SI. */
public final class RandomVariable {
  private final Node node;
  private final boolean discrete;

  RandomVariable(Node node, boolean discrete) {
    this.node = node;
    this.discrete = discrete;
  }

  /** The name that formulas use. */
  public String name() {
    return node.name();
  }

  /** The unit to show values in, which also gives the dimension; {@link Unit#ONE} for none. */
  public Unit unit() {
    return node.unit();
  }

  /** The distribution as it was declared, before any {@link JointDistribution#withArgument}. */
  public DistributionSpec spec() {
    return node.declaration().spec();
  }

  /** The law of the variable; empty for a conditional one. */
  public Optional<Distribution> marginal() {
    return node.marginal();
  }

  /** Whether an argument is a formula of other variables. */
  public boolean isConditional() {
    return node.marginal().isEmpty();
  }

  /** The variables that the arguments name. */
  public List<String> parents() {
    return node.terms().isEmpty() ? List.of() : node.terms().get(0).formula().inputs();
  }

  /** Whether the variable jumps between values, so that gradient methods cannot take it. */
  public boolean isDiscrete() {
    return discrete;
  }

  /** Whether the variable always has the same value, so that its u has no effect. */
  public boolean isConstant() {
    return node.marginal().filter(Distribution::isConstant).isPresent();
  }

  /** The arguments that the user gave, in that order, with their kinds and descriptions. */
  public List<Argument> givenArguments() {
    return node.terms().stream().map(Term::argument).toList();
  }

  /** The value of each argument that the user gave, other than formulas of variables. */
  public Map<String, Double> arguments() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < node.terms().size(); i++) {
      Term term = node.terms().get(i);
      if (!term.varies()) {
        values.put(term.name(), node.offset(i));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** The fractile of the characteristic value, from the distribution or from the declaration. */
  public OptionalDouble characteristicFractile() {
    OptionalDouble defining = definingArgument("fractile");
    return defining.isPresent() ? defining : node.declaration().fractile();
  }

  /** The value at the {@link #characteristicFractile}, if there is one. */
  public OptionalDouble characteristicValue() {
    OptionalDouble defining = definingArgument("characteristic");
    OptionalDouble fractile = characteristicFractile();
    return defining.isPresent() || fractile.isEmpty()
        ? defining
        : OptionalDouble.of(node.marginal().orElseThrow().quantile(fractile.getAsDouble()));
  }

  private OptionalDouble definingArgument(String name) {
    return !isConditional() && spec().arguments().containsKey(name)
        ? OptionalDouble.of(node.offset(node.placeOf(name)))
        : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return name() + "=" + spec();
  }
}
