package org.leeway.formula;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.units.Quantity;

/**
 * A parsed formula. Its names get their meaning when it is compiled in a {@link Scope}. Formulas
 * are equal when their texts are.
 *
 * <p>A text that is just a quantity ({@code 355 MPa}) is a formula with that SI value. Inside a
 * larger formula a unit stands in brackets ({@code R - 355 [MPa]}).
 */
public final class Formula {
  /** The longest text that is accepted, in {@code char}s. */
  public static final int MAX_LENGTH = 500_000;

  /** The deepest nesting of parentheses, calls, signs and powers that is accepted. */
  public static final int MAX_NESTING = 200;

  /**
   * A use of a name.
   *
   * @param name the name
   * @param offset where it starts in the text, from 0
   */
  public record Occurrence(String name, int offset) {}

  private final String text;
  private final List<Node> nodes;
  private final List<Integer> doubtfulCommas;
  private final @Nullable Quantity quantity;

  private Formula(
      String text, List<Node> nodes, List<Integer> doubtfulCommas, @Nullable Quantity quantity) {
    this.text = text;
    this.nodes = nodes;
    this.doubtfulCommas = doubtfulCommas;
    this.quantity = quantity;
  }

  /**
   * Reads a formula.
   *
   * @throws FormulaException if the text breaks the grammar or a limit
   */
  public static Formula parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new FormulaException(
          "The formula is longer than " + MAX_LENGTH + " characters. Split it into named terms.",
          MAX_LENGTH);
    }
    Optional<Quantity> whole = Quantity.tryParse(text);
    if (whole.isPresent()) {
      Quantity quantity = whole.get();
      Node constant = Node.constant(quantity.si(), quantity.unit().dimension(), 0);
      return new Formula(text, List.of(constant), List.of(), quantity);
    }
    Parser parser = new Parser(text);
    List<Node> nodes = parser.parse();
    return new Formula(text, nodes, parser.doubtfulCommas(), null);
  }

  /** Returns the text as it was given. */
  public String text() {
    return text;
  }

  /** Returns the number and unit, if the text is nothing more than that. */
  public Optional<Quantity> quantity() {
    return quantity != null ? Optional.of(quantity) : Optional.empty();
  }

  /** Returns the names of the values that the formula uses, in order of first use. */
  public Set<String> names() {
    return namesOf(Op.NAME);
  }

  /** Returns the names of the functions that the formula calls and that are not built in. */
  public Set<String> functions() {
    return namesOf(Op.CALL);
  }

  /** Returns every use of one of the {@link #names()}, from left to right. */
  public List<Occurrence> occurrences() {
    return occurrencesOf(Op.NAME);
  }

  /** Tells whether the formula is a comparison or logical expression, and so is only 0 or 1. */
  public boolean isCondition() {
    return nodes.get(nodes.size() - 1).op().isCondition();
  }

  /**
   * Returns the formula with one of its {@link #names()} or {@link #functions()} replaced, and the
   * rest of the text as it was.
   *
   * @throws FormulaException if the new name is not legal
   */
  public Formula renamed(String from, String to) {
    Names.require(to);
    List<Node> uses =
        nodes.stream()
            .filter(node -> node.op() != Op.CONSTANT && !from.isEmpty() && node.name().equals(from))
            .sorted(Comparator.comparingInt(Node::offset))
            .toList();
    StringBuilder renamed = new StringBuilder();
    int copied = 0;
    for (Node use : uses) {
      if (use.op() == Op.CALL && BuiltInFunction.find(to).isPresent()) {
        throw new FormulaException("'" + to + "' is a built-in function.", use.offset());
      }
      renamed.append(text, copied, use.offset()).append(to);
      copied = use.offset() + from.length();
    }
    return uses.isEmpty() ? this : parse(renamed.append(text, copied, text.length()).toString());
  }

  /**
   * Computes the formula once from the SI values of its names. The result may be NaN or infinite.
   *
   * @throws FormulaException if it uses a name that has no value
   */
  public double value(Map<String, Double> constants) {
    Scope.Builder scope = Scope.builder();
    constants.keySet().stream()
        .sorted()
        .forEach(name -> scope.constant(name, constants.getOrDefault(name, Double.NaN)));
    return CompiledFormula.compile(this, scope.build()).value(new double[0]);
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Integer> doubtfulCommas() {
    return doubtfulCommas;
  }

  private Set<String> namesOf(Op op) {
    Set<String> names = new LinkedHashSet<>();
    occurrencesOf(op).forEach(occurrence -> names.add(occurrence.name()));
    return Collections.unmodifiableSet(names);
  }

  private List<Occurrence> occurrencesOf(Op op) {
    return nodes.stream()
        .filter(node -> node.op() == op)
        .sorted(Comparator.comparingInt(Node::offset))
        .map(node -> new Occurrence(node.name(), node.offset()))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
