package org.leeway.formula;

import java.util.List;
import java.util.Optional;

/** A function that every formula can call, with its help text for completion. */
public final class BuiltInFunction {
  private static final List<BuiltInFunction> ALL =
      List.of(
          of(Op.IF, "if(c, a, b)", "a where the condition c holds, otherwise b"),
          of(Op.MIN, "min(a, b, ...)", "The smallest argument; a series system"),
          of(Op.MAX, "max(a, b, ...)", "The largest argument; a parallel system"),
          of(Op.ABS, "abs(x)", "Absolute value"),
          of(Op.SIGN, "sign(x)", "-1, 0 or 1"),
          of(Op.SQRT, "sqrt(x)", "Square root"),
          of(Op.CBRT, "cbrt(x)", "Cube root, also of a negative x"),
          of(Op.POWER, "pow(x, y)", "x^y"),
          of(Op.HYPOT, "hypot(a, b, ...)", "Square root of the sum of squares"),
          of(Op.EXP, "exp(x)", "e^x"),
          of(Op.EXPM1, "expm1(x)", "e^x - 1, accurate for small x"),
          of(Op.LOG, "ln(x)", "Natural logarithm"),
          of(Op.LOG, "log(x)", "Natural logarithm; S-N curves need log10"),
          of(Op.LOG10, "log10(x)", "Logarithm to base 10"),
          of(Op.LOG2, "log2(x)", "Logarithm to base 2"),
          of(Op.LOG1P, "log1p(x)", "ln(1 + x), accurate for small x"),
          of(Op.SIN, "sin(x)", "Sine of an angle in radians"),
          of(Op.COS, "cos(x)", "Cosine of an angle in radians"),
          of(Op.TAN, "tan(x)", "Tangent of an angle in radians"),
          of(Op.ASIN, "asin(x)", "Inverse sine, in radians"),
          of(Op.ACOS, "acos(x)", "Inverse cosine, in radians"),
          of(Op.ATAN, "atan(x)", "Inverse tangent, in radians"),
          of(Op.ATAN2, "atan2(y, x)", "Direction of the point (x, y), from -pi to pi"),
          of(Op.SINH, "sinh(x)", "Hyperbolic sine"),
          of(Op.COSH, "cosh(x)", "Hyperbolic cosine"),
          of(Op.TANH, "tanh(x)", "Hyperbolic tangent"),
          of(Op.FLOOR, "floor(x)", "Largest integer not above x"),
          of(Op.CEIL, "ceil(x)", "Smallest integer not below x"),
          of(Op.ROUND, "round(x)", "Nearest integer; halves go away from zero"),
          of(Op.ERF, "erf(x)", "Error function"),
          of(Op.ERFC, "erfc(x)", "1 - erf(x), accurate for large x"),
          of(Op.GAMMA, "gamma(x)", "Gamma function"),
          of(Op.LOG_GAMMA, "lgamma(x)", "Natural logarithm of the gamma function, for x > 0"),
          of(Op.NORMAL_CDF, "normcdf(u)", "Standard normal distribution function"),
          of(Op.NORMAL_QUANTILE, "norminv(p)", "Inverse of normcdf"));

  private final Op op;
  private final String name;
  private final String signature;
  private final String help;

  private BuiltInFunction(Op op, String signature, String help) {
    this.op = op;
    this.name = signature.substring(0, signature.indexOf('('));
    this.signature = signature;
    this.help = help;
  }

  private static BuiltInFunction of(Op op, String signature, String help) {
    return new BuiltInFunction(op, signature, help);
  }

  /** Returns all built-in functions, related ones together. */
  public static List<BuiltInFunction> all() {
    return ALL;
  }

  /** Returns the function of this name, if there is one. */
  public static Optional<BuiltInFunction> find(String name) {
    return ALL.stream().filter(function -> function.name.equals(name)).findFirst();
  }

  /** Returns the name, such as {@code atan2}. */
  public String name() {
    return name;
  }

  /** Returns the name with its arguments, such as {@code atan2(y, x)}. */
  public String signature() {
    return signature;
  }

  /** Returns one line of help. */
  public String help() {
    return help;
  }

  Op op() {
    return op;
  }

  boolean takesAnyNumber() {
    return signature.endsWith("...)");
  }

  int arity() {
    return 1 + (int) signature.chars().filter(c -> c == ',').count();
  }
}
