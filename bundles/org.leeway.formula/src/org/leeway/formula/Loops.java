package org.leeway.formula;

/**
 * Operations on columns. Each common one is a method with one plain loop and one index, which is
 * the shape that the JIT compiler turns into vector instructions.
 */
final class Loops {
  private Loops() {}

  static void apply(Op op, double[] a, double[] b, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUBTRACT -> subtract(a, b, out, n);
      case MULTIPLY -> multiply(a, b, out, n);
      case DIVIDE -> divide(a, b, out, n);
      case MIN -> min(a, b, out, n);
      case MAX -> max(a, b, out, n);
      case NEGATE -> scale(a, -1, out, n);
      case ABS -> abs(a, out, n);
      case SQRT -> sqrt(a, out, n);
      case EXP -> exp(a, out, n);
      case LOG -> log(a, out, n);
      default -> general(op, a, b, out, n);
    }
  }

  /** Tells whether the operation has loops that take one operand as a number. */
  static boolean takesNumber(Op op) {
    return op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY;
  }

  static void applyNumberFirst(Op op, double a, double[] b, double[] out, int n) {
    if (op == Op.SUBTRACT) {
      subtractFrom(a, b, out, n);
    } else {
      applyNumberSecond(op, b, a, out, n);
    }
  }

  static void applyNumberSecond(Op op, double[] a, double b, double[] out, int n) {
    if (op == Op.MULTIPLY) {
      scale(a, b, out, n);
    } else {
      shift(a, op == Op.ADD ? b : -b, out, n);
    }
  }

  static void choose(double[] condition, double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Arithmetic.choose(condition[i], a[i], b[i]);
    }
  }

  static void passOnNaN(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      if (Double.isNaN(a[i])) {
        out[i] = Double.NaN;
      }
    }
  }

  private static void general(Op op, double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Arithmetic.apply(op, a[i], b[i]);
    }
  }

  private static void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void min(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
  }

  private static void max(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }

  private static void shift(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b;
    }
  }

  private static void scale(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b;
    }
  }

  private static void subtractFrom(double a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a - b[i];
    }
  }

  private static void abs(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(a[i]);
    }
  }

  private static void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  private static void exp(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.exp(a[i]);
    }
  }

  private static void log(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.log(a[i]);
    }
  }
}
