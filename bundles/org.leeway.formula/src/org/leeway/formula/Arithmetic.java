package org.leeway.formula;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;

/** The value of each operation. Every one gives NaN when an operand that it uses is NaN. */
final class Arithmetic {
  static final double LN_2 = Math.log(2);
  private static final double SQRT_2 = Math.sqrt(2);

  private Arithmetic() {}

  /** Applies an operation of one or two operands; one of one operand is given it twice. */
  static double apply(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      default -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : binary(op, a, b);
    };
  }

  static double choose(double condition, double whenTrue, double whenFalse) {
    if (Double.isNaN(condition)) {
      return Double.NaN;
    }
    return condition != 0 ? whenTrue : whenFalse;
  }

  private static double binary(Op op, double a, double b) {
    return switch (op) {
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case HYPOT -> Math.hypot(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case LESS -> truth(a < b);
      case LESS_OR_EQUAL -> truth(a <= b);
      case GREATER -> truth(a > b);
      case GREATER_OR_EQUAL -> truth(a >= b);
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
      default -> unary(op, a);
    };
  }

  private static double unary(Op op, double a) {
    return switch (op) {
      case NOT -> truth(a == 0);
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.abs(a % 1) == 0.5 ? a + Math.copySign(0.5, a) : Math.rint(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG1P -> Math.log1p(a);
      case LOG10 -> Math.log10(a);
      case LOG2 -> log2(a);
      default -> special(op, a);
    };
  }

  private static double special(Op op, double a) {
    return switch (op) {
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ERF -> Erf.value(a);
      case ERFC -> Erfc.value(a);
      case GAMMA -> Gamma.value(a);
      case LOG_GAMMA -> a > 0 ? LogGamma.value(a) : Double.NaN;
      case NORMAL_CDF -> Erfc.value(-a / SQRT_2) / 2;
      case NORMAL_QUANTILE -> -SQRT_2 * InverseErfc.value(2 * a);
      default -> throw new IllegalArgumentException("Not an arithmetic operation: " + op);
    };
  }

  /** Exact at powers of two, so that floor(log2(8)) is 3. */
  private static double log2(double a) {
    int exponent = Math.getExponent(a);
    return a == Math.scalb(1.0, exponent) && Double.isFinite(a) ? exponent : Math.log(a) / LN_2;
  }

  private static double truth(boolean condition) {
    return condition ? 1 : 0;
  }
}
