package org.leeway.reliability;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;

/** The question that every method answers: how likely is g(x) &le; 0? Immutable. */
public final class ReliabilityProblem {
  private final JointDistribution distribution;
  private final LimitState limitState;
  private final int[] activeAxes;
  private final int[] freeAxes;
  private final List<String> discreteInputs;

  private ReliabilityProblem(JointDistribution distribution, LimitState limitState) {
    List<String> names = distribution.names();
    List<String> used = names;
    if (limitState instanceof FormulaLimitState compiled) {
      if (!compiled.formula().inputs().equals(names)) {
        throw new IllegalArgumentException(
            "The formula's inputs "
                + compiled.formula().inputs()
                + " are not the variables "
                + names);
      }
      used = compiled.formula().usedInputs();
    }
    Set<String> relevant = withAncestors(used, distribution);
    List<RandomVariable> variables = distribution.variables();
    this.distribution = distribution;
    this.limitState = limitState;
    this.activeAxes =
        IntStream.range(0, names.size())
            .filter(i -> !variables.get(i).isConstant())
            .filter(i -> relevant.contains(names.get(i)) || !distribution.isIndependent())
            .toArray();
    this.freeAxes = IntStream.of(activeAxes).filter(i -> !variables.get(i).isDiscrete()).toArray();
    this.discreteInputs =
        variables.stream()
            .filter(RandomVariable::isDiscrete)
            .map(RandomVariable::name)
            .filter(relevant::contains)
            .toList();
  }

  /** Returns the problem of a limit state that takes the variables in their order. */
  public static ReliabilityProblem of(JointDistribution distribution, LimitState limitState) {
    return new ReliabilityProblem(distribution, limitState);
  }

  /**
   * Returns the problem of a formula that was compiled in a scope from {@link #scopeOf}.
   *
   * @throws IllegalArgumentException if its inputs are not the variables in their order
   */
  public static ReliabilityProblem of(JointDistribution distribution, CompiledFormula formula) {
    return of(distribution, LimitState.of(formula));
  }

  /**
   * Returns the problem of a formula of the variables alone. To see the formula's warnings, compile
   * it first.
   *
   * @throws org.leeway.formula.FormulaException if it uses any other name
   */
  public static ReliabilityProblem of(JointDistribution distribution, Formula formula) {
    return of(distribution, CompiledFormula.compile(formula, scopeOf(distribution).build()));
  }

  /** Starts a scope with the variables as its inputs, to which constants and terms can be added. */
  public static Scope.Builder scopeOf(JointDistribution distribution) {
    Scope.Builder scope = Scope.builder();
    for (RandomVariable variable : distribution.variables()) {
      scope.input(variable.name(), variable.unit().dimension());
    }
    return scope;
  }

  /** Returns the joint law of the variables. */
  public JointDistribution distribution() {
    return distribution;
  }

  /** Returns the limit state. */
  public LimitState limitState() {
    return limitState;
  }

  /** Returns the variables that g reads: those of its formula, or else all. */
  public List<String> usedVariables() {
    return limitState instanceof FormulaLimitState compiled
        ? compiled.formula().usedInputs()
        : names();
  }

  /** Returns the axes of standard normal space along which g may change, discrete ones too. */
  public int[] activeAxes() {
    return activeAxes.clone();
  }

  List<String> names() {
    return distribution.names();
  }

  /** The active axes of the continuous variables. Callers must not change them. */
  int[] freeAxes() {
    return freeAxes;
  }

  List<String> discreteInputs() {
    return discreteInputs;
  }

  /** Tells users that g is NaN at a point, and why if the distribution is at fault. */
  public String undefinedAt(double[] x) {
    return "The limit state is not a number (NaN) at "
        + Text.point(names(), x)
        + ". "
        + distribution
            .explain(x)
            .map(fault -> String.valueOf(fault.getMessage()))
            .orElse(
                "Look for a root, power or logarithm of a negative value; guard it with if(), or"
                    + " bound the variable with lower= or upper=.");
  }

  private static Set<String> withAncestors(List<String> used, JointDistribution distribution) {
    Set<String> all = new HashSet<>(used);
    Deque<String> open = new ArrayDeque<>(distribution.isIndependent() ? List.of() : used);
    while (!open.isEmpty()) {
      distribution.variable(open.pop()).parents().stream().filter(all::add).forEach(open::push);
    }
    return all;
  }
}
