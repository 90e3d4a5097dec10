package org.leeway.formula;

import org.apache.commons.numbers.gamma.Digamma;

/**
 * The partial derivatives of each operation, given its operands a and b and its value. At a kink
 * they are those of one side: the right for abs, the first operand for min and max.
 */
final class Derivatives {
  private static final double LN_10 = Math.log(10);
  private static final double SQRT_PI = Math.sqrt(Math.PI);
  private static final double SQRT_2_PI = Math.sqrt(2 * Math.PI);

  private Derivatives() {}

  static boolean isPiecewiseConstant(Op op) {
    return switch (op) {
      case SIGN, FLOOR, CEIL, ROUND -> true;
      default -> op.isCondition();
    };
  }

  static double byFirst(Op op, double a, double b, double value) {
    return switch (op) {
      case DIVIDE -> 1 / b;
      case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
      case HYPOT -> value == 0 ? 1 : a / value;
      case ATAN2 -> b / Math.hypot(a, b) / Math.hypot(a, b);
      case NEGATE -> -1;
      case ABS -> a < 0 ? -1 : 1;
      case SQRT -> 0.5 / value;
      case CBRT -> 1 / (3 * value * value);
      case EXP -> value;
      case EXPM1 -> Math.exp(a);
      case LOG -> 1 / a;
      case LOG1P -> 1 / (1 + a);
      case LOG10 -> 1 / (a * LN_10);
      case LOG2 -> 1 / (a * Arithmetic.LN_2);
      default -> special(op, a, value);
    };
  }

  static double bySecond(Op op, double a, double b, double value) {
    return switch (op) {
      case DIVIDE -> -value / b;
      case POWER -> value == 0 ? 0 : value * Math.log(a);
      case HYPOT -> value == 0 ? 0 : b / value;
      case ATAN2 -> -a / Math.hypot(a, b) / Math.hypot(a, b);
      default -> throw new IllegalArgumentException("No second operand: " + op);
    };
  }

  private static double special(Op op, double a, double value) {
    return switch (op) {
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt((1 - a) * (1 + a));
      case ACOS -> -1 / Math.sqrt((1 - a) * (1 + a));
      case ATAN -> 1 / (1 + a * a);
      case SINH -> Math.cosh(a);
      case COSH -> Math.sinh(a);
      case TANH -> 1 / Math.pow(Math.cosh(a), 2);
      case ERF -> 2 / SQRT_PI * Math.exp(-a * a);
      case ERFC -> -2 / SQRT_PI * Math.exp(-a * a);
      case GAMMA -> value * Digamma.value(a);
      case LOG_GAMMA -> Digamma.value(a);
      case NORMAL_CDF -> Math.exp(-a * a / 2) / SQRT_2_PI;
      case NORMAL_QUANTILE -> SQRT_2_PI * Math.exp(value * value / 2);
      default -> throw new IllegalArgumentException("Not a smooth operation: " + op);
    };
  }
}
