package org.leeway.formula;

/** What a node of a formula does. {@link Arithmetic} and {@link Derivatives} give the meaning. */
enum Op {
  CONSTANT,
  /** A name in parsed text, which compiling replaces. */
  NAME,
  INPUT,
  /** A call of a {@link BlockFunction}. */
  CALL,
  IF,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  HYPOT,
  ATAN2,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  EQUAL,
  NOT_EQUAL,
  AND,
  OR,
  NOT,
  NEGATE,
  ABS,
  SIGN,
  FLOOR,
  CEIL,
  ROUND,
  SQRT,
  CBRT,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  LOG10,
  LOG2,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ERF,
  ERFC,
  GAMMA,
  LOG_GAMMA,
  NORMAL_CDF,
  NORMAL_QUANTILE;

  boolean isComparison() {
    return switch (this) {
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> true;
      default -> false;
    };
  }

  boolean isCondition() {
    return isComparison() || this == AND || this == OR || this == NOT;
  }
}
