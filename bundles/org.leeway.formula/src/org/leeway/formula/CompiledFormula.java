package org.leeway.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leeway.units.Dimension;

/**
 * A formula bound to a scope and ready to evaluate. It is immutable and thread-safe. Points list
 * the scope's inputs in order, in SI. A NaN anywhere but in a branch not taken gives NaN.
 */
public final class CompiledFormula {
  private final Formula formula;
  private final List<String> inputs;
  private final List<String> usedInputs;
  private final boolean exactGradient;
  private final boolean external;
  private final boolean cheap;
  private final Optional<Dimension> dimension;
  private final List<FormulaWarning> warnings;
  private final DimensionChecker.Fact fact;
  private final PointEvaluator points;
  private final BlockEvaluator blocks;

  private CompiledFormula(Formula formula, Scope scope) {
    Map<String, Formula> terms = Resolver.resolve(formula, scope);
    Compiler.Program program = Compiler.compile(formula, terms, scope);
    DimensionChecker checker = new DimensionChecker(formula, terms, scope);
    List<BlockFunction> called = sources(program, Op.CALL).stream().map(program::function).toList();
    this.formula = formula;
    this.inputs = scope.inputs();
    this.usedInputs = sources(program, Op.INPUT).stream().map(scope.inputs()::get).toList();
    this.exactGradient = called.stream().allMatch(DifferentiableFunction.class::isInstance);
    this.external = !called.isEmpty();
    this.cheap = called.stream().allMatch(BlockFunction::isCheap);
    this.dimension = checker.dimension();
    this.warnings = checker.warnings();
    this.fact = checker.result();
    this.points = new PointEvaluator(program);
    this.blocks = new BlockEvaluator(program);
  }

  private static List<Integer> sources(Compiler.Program program, Op op) {
    return program.instructions().stream()
        .filter(instruction -> instruction.op() == op)
        .map(Instruction::source)
        .sorted()
        .toList();
  }

  /**
   * Compiles a formula with the terms that it uses.
   *
   * @throws FormulaException if it uses a name or function that the scope lacks
   */
  public static CompiledFormula compile(Formula formula, Scope scope) {
    return new CompiledFormula(formula, scope);
  }

  /** Returns the formula that was compiled. */
  public Formula formula() {
    return formula;
  }

  /** Returns the inputs of the scope, in order. */
  public List<String> inputs() {
    return inputs;
  }

  /** Returns the inputs that are read, directly or through terms, in the order of the scope. */
  public List<String> usedInputs() {
    return usedInputs;
  }

  /** Returns the dimension of the result, where it can be derived. */
  public Optional<Dimension> dimension() {
    return dimension;
  }

  /** Returns the first 100 doubts about the formula and its terms, such as unlike dimensions. */
  public List<FormulaWarning> warnings() {
    return warnings;
  }

  /** Tells whether a {@link BlockFunction} is called, which may make evaluation costly. */
  public boolean callsExternalFunctions() {
    return external;
  }

  /**
   * Tells whether every external function that is called {@link BlockFunction#isCheap is cheap}.
   */
  public boolean isCheap() {
    return cheap;
  }

  /** Tells whether every external function that is called is a {@link DifferentiableFunction}. */
  public boolean hasExactGradient() {
    return exactGradient;
  }

  /**
   * Writes the values at the first {@code count} points of {@code x[input][point]} to {@code out}.
   * Only the rows of {@link #usedInputs()} are read.
   */
  public void evaluate(double[][] x, int count, double[] out) {
    requireInputs(x.length);
    blocks.evaluate(x, count, out);
  }

  /** Returns the value at one point. */
  public double value(double[] point) {
    requireInputs(point.length);
    return points.value(point);
  }

  /**
   * Writes the derivative by each input to {@code gradientOut} and returns the value. At a kink it
   * is the derivative of one side. External functions without a gradient are differenced.
   */
  public double gradient(double[] point, double[] gradientOut) {
    requireInputs(Math.min(point.length, gradientOut.length));
    return points.gradient(point, gradientOut, inputs.size());
  }

  Optional<Binding> asConstant() {
    return usedInputs.isEmpty() && !external
        ? Optional.of(new Binding.Constant(value(new double[inputs.size()]), Optional.of(fact)))
        : Optional.empty();
  }

  private void requireInputs(int given) {
    if (given < inputs.size()) {
      throw new IllegalArgumentException("Expected " + inputs.size() + " inputs but got " + given);
    }
  }
}
