package org.leeway.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.units.Dimension;

/**
 * Derives the dimension of a formula and warns where unlike things are added or compared. What it
 * cannot know, such as the dimension of a fitted power law, it lets pass.
 */
final class DimensionChecker {
  private static final int MAX_WARNINGS = 100;
  private static final Fact UNKNOWN = new Fact(null, Double.NaN, false, false);

  /**
   * What is known about a subexpression.
   *
   * @param value its value if that is constant, otherwise NaN
   * @param rooted whether a root has left it with fractional exponents, as in 4.5*sqrt(Hs)
   * @param hasPi whether it mentions pi, and so may convert between cycles and radians
   */
  record Fact(@Nullable Dimension dimension, double value, boolean rooted, boolean hasPi) {
    @Nullable
    Dimension certain() {
      return rooted ? null : dimension;
    }
  }

  private final Scope scope;
  private final Map<String, Fact> terms = new HashMap<>();
  private final List<FormulaWarning> warnings = new ArrayList<>();
  private final Fact result;
  private @Nullable String term;

  DimensionChecker(Formula formula, Map<String, Formula> orderedTerms, Scope scope) {
    this.scope = scope;
    orderedTerms.forEach(this::checkTerm);
    this.term = null;
    this.result = check(formula);
  }

  Optional<Dimension> dimension() {
    Dimension dimension = result.certain();
    return dimension != null ? Optional.of(dimension) : Optional.empty();
  }

  Fact result() {
    return result;
  }

  List<FormulaWarning> warnings() {
    return List.copyOf(warnings);
  }

  private void checkTerm(String name, Formula formula) {
    term = name;
    Fact fact = check(formula);
    Optional<Dimension> stated = scope.dimension(name);
    if (stated.isPresent()) {
      Fact declared = new Fact(stated.get(), Double.NaN, false, false);
      common(declared, fact, "The term is stated as %s but its formula gives %s.", 0);
      fact = new Fact(stated.get(), fact.value(), false, false);
    }
    terms.put(name, fact);
  }

  private Fact check(Formula formula) {
    for (int offset : formula.doubtfulCommas()) {
      warn(
          "This comma parts two arguments. Write a point if it is a decimal comma, or else put a"
              + " space after it.",
          offset);
    }
    List<Fact> facts = new ArrayList<>();
    for (Node node : formula.nodes()) {
      facts.add(fact(node, Arrays.stream(node.operands()).mapToObj(facts::get).toList()));
    }
    return facts.get(facts.size() - 1);
  }

  private Fact fact(Node node, List<Fact> operands) {
    Op op = node.op();
    if (op == Op.CONSTANT) {
      return new Fact(node.dimension(), node.value(), false, !node.name().isEmpty());
    }
    if (op == Op.NAME || op == Op.CALL) {
      if (scope.binding(node.name()) instanceof Binding.Function called) {
        called.range().ifPresent(range -> checkArguments(range, operands, node.offset()));
      }
      return named(node.name());
    }
    Fact a = operands.get(op == Op.IF ? 1 : 0);
    Fact b = operands.get(operands.size() - 1);
    Dimension dimension = derive(op, a, b, node.offset());
    boolean root = op == Op.SQRT || op == Op.CBRT || op == Op.POWER || a.rooted() || b.rooted();
    return new Fact(
        dimension,
        op == Op.IF ? Double.NaN : Arithmetic.apply(op, a.value(), b.value()),
        root && dimension != null && !dimension.hasWholeExponents(),
        a.hasPi() || b.hasPi());
  }

  /** Arguments in the wrong order often show in their dimensions. */
  private void checkArguments(ValidRange range, List<Fact> arguments, int offset) {
    for (int k = 0; k < range.arity(); k++) {
      Dimension wanted = range.unit(k).dimension();
      Dimension given = arguments.get(k).certain();
      if (given != null
          && !isBareZero(arguments.get(k))
          && !wanted.isNone()
          && !given.withoutAngle().equals(wanted.withoutAngle())) {
        warn(
            ("Argument " + (k + 1) + " of '" + range.function() + "', " + range.name(k))
                + (", takes " + describe(wanted) + " but is given " + describe(given) + "."),
            offset);
      }
    }
  }

  private Fact named(String name) {
    Binding binding = scope.binding(name);
    if (binding instanceof Binding.Term) {
      return terms.getOrDefault(name, UNKNOWN);
    }
    if (binding instanceof Binding.Constant constant && constant.derived().isPresent()) {
      return constant.derived().get();
    }
    double value = binding instanceof Binding.Constant constant ? constant.value() : Double.NaN;
    return scope
        .dimension(name)
        .map(dimension -> new Fact(dimension, value, false, false))
        .orElse(new Fact(null, value, false, false));
  }

  private @Nullable Dimension derive(Op op, Fact a, Fact b, int offset) {
    if (op.isComparison() || op == Op.ATAN2) {
      common(a, b, "This compares %s with %s.", offset);
      return op == Op.ATAN2 ? Dimension.ANGLE : Dimension.NONE;
    }
    return switch (op) {
      case ADD, HYPOT -> common(a, b, "This adds %s and %s.", offset);
      case SUBTRACT -> common(a, b, "This subtracts %2$s from %1$s.", offset);
      case MIN, MAX -> common(a, b, "This compares %s with %s.", offset);
      case IF -> common(a, b, "One branch gives %s and the other %s.", offset);
      case MULTIPLY, DIVIDE -> product(op, a.dimension(), b.dimension());
      case POWER -> power(a.dimension(), b.value());
      case SQRT -> power(a.dimension(), 0.5);
      case CBRT -> power(a.dimension(), 1.0 / 3);
      case NEGATE, ABS, FLOOR, CEIL, ROUND -> a.dimension();
      case AND, OR, NOT, SIGN, SIN, COS, TAN -> Dimension.NONE;
      case ASIN, ACOS, ATAN -> Dimension.ANGLE;
      default -> power(a.dimension(), Double.NaN); // exp(-0.22*Hs) is a fitted law too.
    };
  }

  private static @Nullable Dimension product(Op op, @Nullable Dimension a, @Nullable Dimension b) {
    if (a == null || b == null) {
      return null;
    }
    return power(op == Op.MULTIPLY ? a.times(b) : a.dividedBy(b), 1); // Bounds the exponents.
  }

  private static @Nullable Dimension power(@Nullable Dimension base, double exponent) {
    if (base == null) {
      return null;
    }
    Optional<Dimension> power = base.pow(exponent).or(() -> base.withoutAngle().pow(exponent));
    return power.isPresent() ? power.get() : null;
  }

  /** Returns the dimension that two operands share, with a warning if they differ. */
  private @Nullable Dimension common(Fact a, Fact b, String mismatch, int offset) {
    if (isBareZero(a) || isBareZero(b)) {
      return isBareZero(a) ? b.dimension() : a.dimension();
    }
    Dimension first = a.certain();
    Dimension second = b.certain();
    if (first == null || second == null) {
      // A bare number beside a fitted law says nothing: 0.1 + 1.5*Hs^0.2 may well be a period.
      Dimension known = first == null ? second : first;
      return known == null || known.isNone() ? null : known;
    }
    if (first.equals(second)) {
      return first;
    }
    String reason = String.format(Locale.ROOT, mismatch, describe(first), describe(second));
    if (!first.withoutAngle().equals(second.withoutAngle()) || mayBeDegrees(a) || mayBeDegrees(b)) {
      warn(reason + cure(first, second), offset);
      return null;
    }
    if (first.withoutAngle().equals(Dimension.FREQUENCY) && !a.hasPi() && !b.hasPi()) {
      warn(reason + " Check for a missing factor of 2*pi.", offset);
    }
    return first.equals(first.withoutAngle()) && !first.isNone() || second.isNone()
        ? first
        : second;
  }

  /** Beside an angle, a ratio or a multiple of pi is in radians; a bare 10 is probably not. */
  private static boolean mayBeDegrees(Fact fact) {
    return Dimension.NONE.equals(fact.dimension()) && Math.abs(fact.value()) > 1 && !fact.hasPi();
  }

  private static boolean isBareZero(Fact fact) {
    return fact.value() == 0 && Dimension.NONE.equals(fact.dimension());
  }

  private static String describe(Dimension dimension) {
    return dimension.isNone() ? "a value without a unit" : "a value in " + dimension;
  }

  private static String cure(Dimension first, Dimension second) {
    if (!first.isNone() && !second.isNone()) {
      return " Check the formula and the units of its names.";
    }
    Dimension other = first.isNone() ? second : first;
    return " The value without a unit counts as "
        + other
        + ". Give it its unit; after a number that stands in brackets, as in 355 [MPa].";
  }

  private void warn(String reason, int offset) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(new FormulaWarning(reason, offset, term));
    }
  }
}
