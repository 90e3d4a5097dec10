package org.leeway.probability.internal.joint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.arguments.Binding;
import org.leeway.probability.internal.arguments.Term;
import org.leeway.units.Unit;

/** A resolved variable: how to get its law, given the values of its parents if it has any. */
public final class Node {
  /** What is done with the law of each point of a block. */
  @FunctionalInterface
  interface PointAction {
    double apply(Distribution law, int point);
  }

  private static final double FIRST_STEP = 0.05;

  private final Declaration declaration;
  private final Unit unit;
  private final Binding binding;
  private final List<Term> terms;
  private final int[] parents;
  private final int[] varying;

  /** The value of each fixed argument; what is added to the formula of each varying one. */
  private final double[] offsets;

  private final @Nullable Distribution marginal;

  Node(Declaration declaration, Unit unit, Binding binding, List<Term> terms, int[] parents) {
    this.declaration = declaration;
    this.unit = unit;
    this.binding = binding;
    this.terms = terms;
    this.parents = parents;
    varying = IntStream.range(0, terms.size()).filter(i -> terms.get(i).varies()).toArray();
    offsets = terms.stream().mapToDouble(term -> term.varies() ? 0 : term.fixedValue()).toArray();
    marginal = parents.length == 0 ? binding.create(offsets) : null;
  }

  private Node(Node source, double[] offsets) {
    declaration = source.declaration;
    unit = source.unit;
    binding = source.binding;
    terms = source.terms;
    parents = source.parents;
    varying = source.varying;
    this.offsets = offsets;
    marginal = parents.length == 0 ? binding.create(offsets) : null;
  }

  /** The variable as the user declared it. */
  public Declaration declaration() {
    return declaration;
  }

  /** The name of the variable. */
  public String name() {
    return declaration.name();
  }

  /** The display unit, given or derived. */
  public Unit unit() {
    return unit;
  }

  /** The arguments in the user's order. */
  public List<Term> terms() {
    return terms;
  }

  /** The law, unless the variable is conditional. */
  public Optional<Distribution> marginal() {
    Distribution law = marginal;
    return law == null ? Optional.empty() : Optional.of(law);
  }

  /** The value of a fixed argument; what is added to the formula of a varying one. */
  public double offset(int argument) {
    return offsets[argument];
  }

  /** The place of an argument among the {@link #terms}. */
  public int placeOf(String argument) {
    List<String> names = terms.stream().map(Term::name).toList();
    if (!names.contains(argument)) {
      throw new ProbabilityException(
              "'"
                  + argument
                  + "' is not among its arguments, which are "
                  + String.join(", ", names)
                  + ".")
          .inVariable(name());
    }
    return names.indexOf(argument);
  }

  Node withOffset(int argument, double value) {
    double[] changed = offsets.clone();
    changed[argument] = value;
    try {
      return new Node(this, changed);
    } catch (ProbabilityException fault) {
      throw fault.inVariable(name());
    }
  }

  int[] parents() {
    return parents.clone();
  }

  /** The law at a point, of which only the parents are read; throws if there is none. */
  Distribution lawAt(double[] x) {
    Distribution law = marginal;
    return law != null ? law : binding.create(argumentsAt(gather(x)));
  }

  @Nullable
  Distribution lawOrNullAt(double[] x) {
    Distribution law = marginal;
    return law != null ? law : lawOrNull(argumentsAt(gather(x)));
  }

  private @Nullable Distribution lawOrNull(double[] arguments) {
    try {
      return binding.create(arguments);
    } catch (ProbabilityException noLaw) {
      return null;
    }
  }

  /** Writes the action's result for each point of a block, and NaN where there is no law. */
  void forEachLaw(double[][] x, int count, double[] out, PointAction action) {
    double[][] inputs = new double[parents.length][];
    Arrays.setAll(inputs, i -> x[parents[i]]);
    double[][] columns = new double[varying.length][count];
    for (int k = 0; k < varying.length; k++) {
      terms.get(varying[k]).formula().evaluate(inputs, count, columns[k]);
    }
    double[] arguments = offsets.clone();
    for (int point = 0; point < count; point++) {
      for (int k = 0; k < varying.length; k++) {
        arguments[varying[k]] = offsets[varying[k]] + columns[k][point];
      }
      Distribution law = lawOrNull(arguments);
      out[point] = law == null ? Double.NaN : action.apply(law, point);
    }
  }

  /** Adds the weight times the derivative of this variable by each parent, at fixed u. */
  void addParentSlopes(double u, double[] x, double weight, double[] gradient) {
    double[] inputs = gather(x);
    double[] arguments = argumentsAt(inputs);
    double[] byParent = new double[parents.length];
    double[] byArgument = new double[1];
    for (int argument : varying) {
      Differences.derivative(
          shift -> {
            double[] shifted = arguments.clone();
            shifted[argument] += shift;
            return new double[] {binding.create(shifted).fromStandardNormal(u)};
          },
          firstStep(argument, x),
          byArgument,
          1);
      terms.get(argument).formula().gradient(inputs, byParent);
      for (int i = 0; i < parents.length; i++) {
        gradient[parents[i]] += byParent[i] == 0 ? 0 : weight * byArgument[0] * byParent[i];
      }
    }
  }

  /** A change of an argument that alters the law at this point only a little. */
  double firstStep(int argument, double[] x) {
    double[] arguments = argumentsAt(gather(x));
    double size = Math.abs(arguments[argument]);
    double scale =
        switch (terms.get(argument).argument().kind()) {
          case VALUE -> Math.max(spread(lawOrNull(arguments), size), 1e-6 * size);
          case NUMBER -> Math.max(size, 0.01);
          case RATE -> size;
          case LOGARITHM -> 1;
        };
    // A power of two is added to the argument without rounding.
    return Math.scalb(1.0, Math.getExponent(FIRST_STEP * (scale > 0 ? scale : 1)));
  }

  private static double spread(@Nullable Distribution law, double otherwise) {
    return law == null || law.isConstant()
        ? otherwise
        : (law.fromStandardNormal(2) - law.fromStandardNormal(-2)) / 4;
  }

  private double[] gather(double[] x) {
    double[] inputs = new double[parents.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = x[parents[i]];
    }
    return inputs;
  }

  private double[] argumentsAt(double[] inputs) {
    double[] arguments = offsets.clone();
    for (int argument : varying) {
      arguments[argument] += terms.get(argument).formula().value(inputs);
    }
    return arguments;
  }
}
