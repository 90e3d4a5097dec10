package org.leeway.probability.internal.arguments;

import java.util.LinkedHashMap;
import java.util.Map;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.ProbabilityException;

/** Splits {@code family(name=formula, ...)} into its parts, leaving the formulas unread. */
public final class SpecParser {
  private static final String EXAMPLE = ", as in normal(mean=10, sd=2).";

  private final String text;
  private int position;

  /** A parser for one text. */
  public SpecParser(String text) {
    this.text = text;
  }

  /** See {@link DistributionSpec#parse}. */
  public DistributionSpec parse() {
    String family = name("Start with the name of a distribution" + EXAMPLE);
    if (!take('(')) {
      throw fault("Put the arguments of " + family + " in parentheses" + EXAMPLE);
    }
    Map<String, String> arguments = new LinkedHashMap<>();
    if (!take(')')) {
      do {
        argument(arguments);
      } while (take(','));
      if (!take(')')) {
        throw fault("The closing ')' of " + family + " is missing.");
      }
    }
    if (position < text.length()) {
      throw fault("Remove the text after the closing ')' of " + family + ".");
    }
    return new DistributionSpec(family, arguments);
  }

  private void argument(Map<String, String> arguments) {
    String unnamed = "Give each argument a name and a value, with a point for decimals" + EXAMPLE;
    int start = position;
    String name = name(unnamed);
    if (!take('=')) {
      throw fault(unnamed);
    }
    if (arguments.containsKey(name)) {
      position = start;
      throw fault("The argument " + name + " is given twice. Remove one.");
    }
    String formula = formula();
    if (formula.isEmpty()) {
      throw fault("The argument " + name + " has no value. Give it one" + EXAMPLE);
    }
    arguments.put(name, formula);
  }

  private String formula() {
    int start = position;
    for (int depth = 0; position < text.length(); position++) {
      char next = text.charAt(position);
      if (depth == 0 && (next == ',' || next == ')')) {
        break;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
    }
    return text.substring(start, position).strip();
  }

  private String name(String otherwise) {
    skipSpace();
    int start = position;
    if (start == text.length() || !Character.isLetter(text.charAt(start))) {
      throw fault(otherwise);
    }
    while (position < text.length() && isNamePart(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private static boolean isNamePart(char next) {
    return Character.isLetterOrDigit(next) || next == '_' || next == '-' || next == '.';
  }

  private boolean take(char expected) {
    skipSpace();
    if (position == text.length() || text.charAt(position) != expected) {
      return false;
    }
    position++;
    skipSpace();
    return true;
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private ProbabilityException fault(String message) {
    return new ProbabilityException(message).atColumn(position + 1);
  }
}
