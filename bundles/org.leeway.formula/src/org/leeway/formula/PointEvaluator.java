package org.leeway.formula;

import java.util.Arrays;
import java.util.List;

/** Runs a program at one point: forwards for the value, then backwards for the gradient. */
final class PointEvaluator {
  /** The cube root of the machine epsilon, the best relative step for central differences. */
  private static final double RELATIVE_STEP = 6e-6;

  private final Instruction[] code;
  private final List<BlockFunction> functions;
  private final RangeWatch watch;

  PointEvaluator(Compiler.Program program) {
    this.code = program.instructions().toArray(new Instruction[0]);
    this.functions = program.functions().stream().map(Binding.Function::function).toList();
    this.watch = new RangeWatch(program);
  }

  double value(double[] point) {
    return forward(point)[code.length - 1];
  }

  double gradient(double[] point, double[] gradient, int inputs) {
    double[] values = forward(point);
    double value = values[code.length - 1];
    Arrays.fill(gradient, 0, inputs, Double.isNaN(value) ? value : 0);
    if (Double.isNaN(value)) {
      return value;
    }
    double[] adjoints = new double[code.length];
    adjoints[code.length - 1] = 1;
    for (int i = code.length - 1; i >= 0; i--) {
      // Skipping zeros keeps a NaN in a branch that was not taken out of the gradient.
      if (adjoints[i] != 0) {
        if (code[i].op() == Op.INPUT) {
          gradient[code[i].source()] = adjoints[i];
        } else if (code[i].operands().length > 0) {
          backward(i, values, adjoints);
        }
      }
    }
    return value;
  }

  private double[] forward(double[] point) {
    double[] values = new double[code.length];
    for (int i = 0; i < code.length; i++) {
      Instruction step = code[i];
      int[] in = step.operands();
      values[i] =
          switch (step.op()) {
            case CONSTANT -> step.constant();
            case INPUT -> point[step.source()];
            case MULTIPLY -> values[in[0]] * values[in[1]];
            case CALL -> call(functions.get(step.source()), gather(in, values));
            case IF -> Arithmetic.choose(values[in[0]], values[in[1]], values[in[2]]);
            default -> Arithmetic.apply(step.op(), values[in[0]], values[in[in.length - 1]]);
          };
    }
    watch.point(values);
    return values;
  }

  private void backward(int index, double[] values, double[] adjoints) {
    Op op = code[index].op();
    int[] in = code[index].operands();
    int first = in[0];
    int last = in[in.length - 1];
    double a = values[first];
    double b = values[last];
    double adjoint = adjoints[index];
    switch (op) {
      case ADD, SUBTRACT -> {
        adjoints[first] += adjoint;
        adjoints[last] += op == Op.ADD ? adjoint : -adjoint;
      }
      case MULTIPLY -> {
        adjoints[first] += adjoint * b;
        adjoints[last] += adjoint * a;
      }
      case MIN -> adjoints[a <= b ? first : last] += adjoint;
      case MAX -> adjoints[a >= b ? first : last] += adjoint;
      case IF -> adjoints[a != 0 ? in[1] : last] += adjoint;
      case CALL -> {
        double[] slopes = slopes(functions.get(code[index].source()), gather(in, values));
        for (int k = 0; k < in.length; k++) {
          adjoints[in[k]] += adjoint * slopes[k];
        }
      }
      default -> {
        if (!Derivatives.isPiecewiseConstant(op)) {
          adjoints[first] += adjoint * Derivatives.byFirst(op, a, b, values[index]);
          if (in.length == 2 && !code[last].isConstant()) {
            adjoints[last] += adjoint * Derivatives.bySecond(op, a, b, values[index]);
          }
        }
      }
    }
  }

  private static double[] gather(int[] operands, double[] values) {
    return Arrays.stream(operands).mapToDouble(operand -> values[operand]).toArray();
  }

  private static double call(BlockFunction function, double[] arguments) {
    double[][] x = new double[arguments.length][1];
    for (int k = 0; k < arguments.length; k++) {
      if (Double.isNaN(arguments[k])) {
        return Double.NaN;
      }
      x[k][0] = arguments[k];
    }
    double[] out = new double[1];
    function.evaluate(x, 1, out);
    return out[0];
  }

  private static double[] slopes(BlockFunction function, double[] arguments) {
    int n = arguments.length;
    double[] slopes = new double[n];
    if (function instanceof DifferentiableFunction differentiable) {
      differentiable.gradient(arguments, slopes);
      return slopes;
    }
    double[][] x = new double[n][2 * n];
    for (int k = 0; k < n; k++) {
      double step = RELATIVE_STEP * (arguments[k] == 0 ? 1 : Math.abs(arguments[k]));
      Arrays.fill(x[k], arguments[k]);
      x[k][2 * k] += step;
      x[k][2 * k + 1] -= step;
    }
    double[] out = new double[2 * n];
    function.evaluate(x, 2 * n, out);
    Arrays.setAll(slopes, k -> (out[2 * k] - out[2 * k + 1]) / (x[k][2 * k] - x[k][2 * k + 1]));
    return slopes;
  }
}
