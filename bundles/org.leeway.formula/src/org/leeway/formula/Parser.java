package org.leeway.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.leeway.formula.Lexer.Kind;
import org.leeway.formula.Lexer.Token;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/**
 * Reads a formula by precedence climbing. Chains such as a long sum are read in a loop; only
 * nesting recurses, and that is limited.
 */
final class Parser {
  private static final int NOT = 3;
  private static final int COMPARISON = 4;
  private static final int SIGN = 7;
  private static final String DECIMAL_COMMA =
      "Write a decimal point and no thousands separator, as in 1.5 or 1500, not a comma.";

  private record Infix(Op op, int precedence) {}

  private static final Map<String, Infix> INFIX =
      Map.ofEntries(
          Map.entry("or", new Infix(Op.OR, 1)),
          Map.entry("and", new Infix(Op.AND, 2)),
          Map.entry("<", new Infix(Op.LESS, COMPARISON)),
          Map.entry("<=", new Infix(Op.LESS_OR_EQUAL, COMPARISON)),
          Map.entry(">", new Infix(Op.GREATER, COMPARISON)),
          Map.entry(">=", new Infix(Op.GREATER_OR_EQUAL, COMPARISON)),
          Map.entry("==", new Infix(Op.EQUAL, COMPARISON)),
          Map.entry("!=", new Infix(Op.NOT_EQUAL, COMPARISON)),
          Map.entry("+", new Infix(Op.ADD, 5)),
          Map.entry("-", new Infix(Op.SUBTRACT, 5)),
          Map.entry("*", new Infix(Op.MULTIPLY, 6)),
          Map.entry("/", new Infix(Op.DIVIDE, 6)));

  private final String text;
  private final Lexer lexer;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Integer> doubtfulCommas = new ArrayList<>();
  private Token previous;
  private Token token;
  private int depth;

  Parser(String text) {
    this.text = text;
    this.lexer = new Lexer(text);
    this.token = lexer.next();
    this.previous = token;
  }

  /** Returns the nodes, of which the last is the whole formula. */
  List<Node> parse() {
    if (token.kind() == Kind.END) {
      throw new FormulaException("The formula is empty.", 0);
    }
    expression(0);
    if (token.kind() != Kind.END) {
      throw unexpected();
    }
    return List.copyOf(nodes);
  }

  /** Returns the offsets of commas that part arguments but may have been meant as decimal ones. */
  List<Integer> doubtfulCommas() {
    return List.copyOf(doubtfulCommas);
  }

  private int expression(int minPrecedence) {
    int left = prefixed(minPrecedence);
    boolean compared = false;
    while (token.kind() == Kind.SYMBOL) {
      Infix infix = INFIX.get(token.text());
      if (infix == null || infix.precedence() < minPrecedence) {
        break;
      }
      if (compared && infix.precedence() == COMPARISON) {
        throw error("Comparisons cannot be chained. Write a < b and b < c.");
      }
      compared = infix.precedence() == COMPARISON;
      int offset = advance().start();
      left = add(Node.operation(infix.op(), offset, left, expression(infix.precedence() + 1)));
    }
    return left;
  }

  private int nested(int minPrecedence) {
    if (++depth > Formula.MAX_NESTING) {
      throw error(
          "The formula is nested more than "
              + Formula.MAX_NESTING
              + " levels deep. Split it into named terms.");
    }
    int node = expression(minPrecedence);
    depth--;
    return node;
  }

  private int prefixed(int minPrecedence) {
    int offset = token.start();
    if (minPrecedence <= NOT && accept("not")) {
      return add(Node.operation(Op.NOT, offset, nested(NOT)));
    }
    if (accept("-")) {
      return add(Node.operation(Op.NEGATE, offset, nested(SIGN)));
    }
    return accept("+") ? nested(SIGN) : power();
  }

  private int power() {
    int base = primary();
    if (!token.is("^")) {
      return base;
    }
    if (previous.kind() == Kind.UNIT) {
      throw error("This power can be read two ways. Write (2 [m])^2 or 2 [m^2].");
    }
    int offset = advance().start();
    int exponent = nested(SIGN);
    if (previous.kind() == Kind.UNIT) {
      throw new FormulaException(
          "A unit cannot follow an exponent. Write 1e6 [Pa] or x^2 * 1 [Pa].", previous.start());
    }
    return add(Node.operation(Op.POWER, offset, base, exponent));
  }

  private int primary() {
    Token first = token;
    if (first.kind() == Kind.NUMBER) {
      return number();
    }
    if (first.kind() == Kind.NAME) {
      return name();
    }
    if (accept("(")) {
      int inner = nested(0);
      close(first);
      return inner;
    }
    throw error(
        first.kind() == Kind.END
            ? "The formula ends too soon: a number, a name or '(' must follow."
            : "A number, a name or '(' must come before '" + source(first) + "'.");
  }

  private int number() {
    Token number = advance();
    int offset = number.start();
    try {
      Quantity quantity = Quantity.parse(number.text());
      if (token.kind() == Kind.UNIT) {
        offset = token.start() + 1;
        quantity = Quantity.of(quantity.value(), Unit.parse(advance().text()));
      }
      return add(Node.constant(quantity.si(), quantity.unit().dimension(), number.start()));
    } catch (UnitException e) {
      throw new FormulaException(String.valueOf(e.getMessage()), offset);
    }
  }

  private int name() {
    Token name = advance();
    if (name.text().equals("pi") || name.text().equals("π")) {
      return add(Node.pi(name.start()));
    }
    if (token.is("(")) {
      return call(name);
    }
    if (name.text().equals("if")) {
      throw new FormulaException("Write if(condition, a, b).", name.start());
    }
    return add(Node.named(Op.NAME, name.text(), name.start()));
  }

  private int call(Token name) {
    Token open = advance();
    Optional<BuiltInFunction> builtIn = BuiltInFunction.find(name.text());
    if (builtIn.isPresent() && builtIn.get().takesAnyNumber()) {
      return fold(builtIn.get(), name, open);
    }
    List<Integer> arguments = new ArrayList<>();
    boolean tightComma = false;
    if (!token.is(")")) {
      do {
        arguments.add(nested(0));
        tightComma |= atCommaBetweenDigits();
      } while (accept(","));
    }
    close(open);
    int[] operands = arguments.stream().mapToInt(Integer::intValue).toArray();
    if (builtIn.isEmpty()) {
      return add(Node.named(Op.CALL, name.text(), name.start(), operands));
    }
    if (operands.length != builtIn.get().arity()) {
      throw wrongCount(builtIn.get(), name, operands.length, tightComma);
    }
    return add(Node.operation(builtIn.get().op(), name.start(), operands));
  }

  /** Combines arguments as they come, so that thousands of them need no more memory than two. */
  private int fold(BuiltInFunction function, Token name, Token open) {
    List<Integer> tightCommas = new ArrayList<>();
    int result = nested(0);
    int count = 1;
    for (; token.is(","); count++) {
      if (atCommaBetweenDigits()) {
        tightCommas.add(token.start());
      }
      advance();
      int offset = token.start();
      result = add(Node.operation(function.op(), offset, result, nested(0)));
    }
    close(open);
    if (count == 1 && function.op() == Op.HYPOT) {
      throw wrongCount(function, name, count, false);
    }
    if (count > 2) {
      doubtfulCommas.addAll(tightCommas);
    }
    return result;
  }

  private static FormulaException wrongCount(
      BuiltInFunction function, Token name, int count, boolean tightComma) {
    String given = count == 1 ? "1 argument" : count + " arguments";
    String cure = "Write " + function.signature() + "." + (tightComma ? " " + DECIMAL_COMMA : "");
    return new FormulaException(
        "'" + function.name() + "' cannot take " + given + ". " + cure, name.start());
  }

  private void close(Token open) {
    if (token.kind() == Kind.END) {
      throw new FormulaException("This '(' has no ')'.", open.start());
    }
    if (!accept(")")) {
      throw unexpected();
    }
  }

  private boolean atCommaBetweenDigits() {
    return token.is(",")
        && previous.kind() == Kind.NUMBER
        && previous.end() == token.start()
        && previous.text().chars().allMatch(Character::isDigit)
        && token.end() < text.length()
        && Character.isDigit(text.charAt(token.end()));
  }

  /** Explains a token that stands where an operator should. */
  private FormulaException unexpected() {
    if (token.is(",")) {
      return error(
          atCommaBetweenDigits() ? DECIMAL_COMMA : "A comma can only part a function's arguments.");
    }
    if (token.is(")")) {
      return error("This ')' has no '('.");
    }
    if (token.kind() == Kind.UNIT) {
      return error("A unit can only follow a number, as in 355 [MPa]. Group with ( and ).");
    }
    if (previous.kind() == Kind.NUMBER && token.kind() == Kind.NAME) {
      return error(numberBeforeName(previous.text(), token.text()));
    }
    if (previous.kind() == Kind.NAME && BuiltInFunction.find(previous.text()).isPresent()) {
      return error("An operator or '(' is missing after '" + previous.text() + "'.");
    }
    return error("An operator such as * is missing before '" + source(token) + "'.");
  }

  private String numberBeforeName(String number, String name) {
    String product = number + "*" + name + " for a product";
    try {
      Unit.parse(name);
      return String.format(
          Locale.ROOT,
          "Inside a formula a unit stands in brackets. Write %s [%s], or %s.",
          number,
          name,
          product);
    } catch (UnitException e) {
      return "An operator is missing. Write " + product + ". If a unit is meant: " + e.getMessage();
    }
  }

  private String source(Token part) {
    return text.substring(part.start(), part.end());
  }

  private boolean accept(String symbol) {
    boolean found = token.is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  private Token advance() {
    previous = token;
    token = lexer.next();
    return previous;
  }

  private int add(Node node) {
    nodes.add(node);
    return nodes.size() - 1;
  }

  private FormulaException error(String reason) {
    return new FormulaException(reason, token.start());
  }
}
