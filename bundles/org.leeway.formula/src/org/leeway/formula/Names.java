package org.leeway.formula;

import java.util.Optional;
import java.util.Set;

/**
 * The rules for names: letters of any script, digits and underscores, not starting with a digit.
 *
 * <p>A function is told from a variable by its parentheses. So a variable may be called {@code
 * gamma}, and a new built-in function never breaks a study.
 */
public final class Names {
  private static final Set<String> RESERVED = Set.of("pi", "π", "if", "and", "or", "not");

  private Names() {}

  /** Tells whether a variable, constant or term may have this name. */
  public static boolean isLegal(String name) {
    return problem(name).isEmpty();
  }

  /** Returns a message for users that says why the name is not allowed, or nothing if it is. */
  public static Optional<String> problem(String name) {
    if (name.isEmpty()) {
      return Optional.of("A name cannot be empty.");
    }
    if (RESERVED.contains(name)) {
      return Optional.of("The name '" + name + "' is reserved in formulas. Choose another.");
    }
    if (!isStart(name.codePointAt(0)) || !name.codePoints().allMatch(Names::isPart)) {
      return Optional.of(
          "'" + name + "' cannot be a name. Use letters, digits and _, and start with a letter.");
    }
    return Optional.empty();
  }

  static boolean isStart(int codePoint) {
    return Character.isLetter(codePoint) || codePoint == '_';
  }

  static boolean isPart(int codePoint) {
    return isStart(codePoint)
        || Character.isDigit(codePoint)
        || codePoint >= '₀' && codePoint <= '₉'
        || Character.getType(codePoint) == Character.NON_SPACING_MARK;
  }

  static void require(String name) {
    Optional<String> problem = problem(name);
    if (problem.isPresent()) {
      throw new FormulaException(problem.get(), 0);
    }
  }
}
