package org.leeway.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns a formula and its terms into one list of instructions. It folds constants and shares equal
 * subexpressions. It never reorders arithmetic or drops an operand (x * 0), which could hide a NaN.
 */
final class Compiler {
  /** Whole powers up to this are multiplied out, which is far faster and good to a few ulps. */
  private static final int MAX_MULTIPLIED_POWER = 16;

  /** The instructions, of which the last gives the result, and the functions that they call. */
  record Program(List<Instruction> instructions, List<Binding.Function> functions) {
    BlockFunction function(int source) {
      return functions.get(source).function();
    }
  }

  private final Scope scope;
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Instruction, Integer> indices = new HashMap<>();
  private final Map<String, Integer> termResults = new HashMap<>();
  private final List<Binding.Function> functions = new ArrayList<>();

  private Compiler(Scope scope) {
    this.scope = scope;
  }

  static Program compile(Formula formula, Map<String, Formula> orderedTerms, Scope scope) {
    Compiler compiler = new Compiler(scope);
    orderedTerms.forEach((name, term) -> compiler.termResults.put(name, compiler.translate(term)));
    int result = compiler.translate(formula);
    return new Program(compiler.neededFor(result), List.copyOf(compiler.functions));
  }

  private int translate(Formula formula) {
    int[] results = new int[formula.nodes().size()];
    for (int i = 0; i < results.length; i++) {
      Node node = formula.nodes().get(i);
      int[] operands = Arrays.stream(node.operands()).map(operand -> results[operand]).toArray();
      results[i] =
          switch (node.op()) {
            case CONSTANT -> constant(node.value());
            case NAME, CALL -> named(node.name(), operands);
            case IF -> choice(operands);
            case POWER -> power(operands[0], operands[1]);
            default -> operation(node.op(), operands);
          };
    }
    return results[results.length - 1];
  }

  private int named(String name, int[] operands) {
    Binding binding = scope.binding(name);
    if (binding instanceof Binding.Input input) {
      return add(new Instruction(Op.INPUT, operands, 0, input.index()));
    }
    if (binding instanceof Binding.Constant constant) {
      return constant(constant.value());
    }
    if (binding instanceof Binding.Function external) {
      if (!functions.contains(external)) {
        functions.add(external);
      }
      return add(new Instruction(Op.CALL, operands, 0, functions.indexOf(external)));
    }
    return termResults.getOrDefault(name, -1);
  }

  private int choice(int[] operands) {
    Instruction condition = instructions.get(operands[0]);
    if (!condition.isConstant()) {
      return add(new Instruction(Op.IF, operands, 0, 0));
    }
    if (Double.isNaN(condition.constant())) {
      return operands[0];
    }
    return operands[condition.constant() != 0 ? 1 : 2];
  }

  private int power(int base, int exponent) {
    Instruction fixed = instructions.get(exponent);
    double n = fixed.constant();
    if (fixed.isConstant() && !instructions.get(base).isConstant()) {
      if (n == 0.5) {
        return operation(Op.SQRT, base);
      }
      if (n == Math.rint(n) && n != 0 && Math.abs(n) <= MAX_MULTIPLIED_POWER) {
        int product = multipliedOut(base, (int) Math.abs(n));
        return n > 0 ? product : operation(Op.DIVIDE, constant(1), product);
      }
    }
    return operation(Op.POWER, base, exponent);
  }

  private int multipliedOut(int base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    int half = multipliedOut(base, exponent / 2);
    int square = operation(Op.MULTIPLY, half, half);
    return exponent % 2 == 0 ? square : operation(Op.MULTIPLY, square, base);
  }

  private int operation(Op op, int... operands) {
    Instruction first = instructions.get(operands[0]);
    Instruction last = instructions.get(operands[operands.length - 1]);
    if (first.isConstant() && last.isConstant()) {
      return constant(Arithmetic.apply(op, first.constant(), last.constant()));
    }
    if (op == Op.ADD || op == Op.MULTIPLY) {
      Arrays.sort(operands); // a*b and b*a are the same double.
    }
    return add(new Instruction(op, operands, 0, 0));
  }

  private int constant(double value) {
    return add(new Instruction(Op.CONSTANT, new int[0], value, 0));
  }

  private int add(Instruction instruction) {
    int index = indices.computeIfAbsent(instruction, unseen -> instructions.size());
    if (index == instructions.size()) {
      instructions.add(instruction);
    }
    return index;
  }

  /** Drops what folding has left unused, and renumbers the rest. */
  private List<Instruction> neededFor(int result) {
    boolean[] needed = new boolean[result + 1];
    needed[result] = true;
    for (int i = result; i >= 0; i--) {
      if (needed[i]) {
        Arrays.stream(instructions.get(i).operands()).forEach(operand -> needed[operand] = true);
      }
    }
    List<Instruction> kept = new ArrayList<>();
    int[] renumbered = new int[result + 1];
    for (int i = 0; i <= result; i++) {
      if (needed[i]) {
        Instruction old = instructions.get(i);
        int[] operands = Arrays.stream(old.operands()).map(o -> renumbered[o]).toArray();
        renumbered[i] = kept.size();
        kept.add(new Instruction(old.op(), operands, old.constant(), old.source()));
      }
    }
    return List.copyOf(kept);
  }
}
