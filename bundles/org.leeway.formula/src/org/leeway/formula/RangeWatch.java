package org.leeway.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the {@link RangeLog} of a program's calls. Both branches of an {@code if} are computed, but
 * a call in the one not taken does not count: that is how a formula keeps a function in its range.
 */
final class RangeWatch {
  private final Instruction[] code;
  private final List<Binding.Function> functions;
  private final int[] calls;
  private final int[] conditions;

  RangeWatch(Compiler.Program program) {
    code = program.instructions().toArray(new Instruction[0]);
    functions = program.functions();
    calls = indices(Op.CALL).filter(call -> rangeOf(call).isPresent()).toArray();
    conditions = indices(Op.IF).map(choice -> code[choice].operands()[0]).toArray();
  }

  /** The instructions whose results must last until {@link #block} is called. */
  IntStream watched() {
    IntStream arguments = IntStream.of(calls).flatMap(call -> IntStream.of(code[call].operands()));
    return calls.length == 0 ? arguments : IntStream.concat(arguments, IntStream.of(conditions));
  }

  void point(double[] values) {
    if (calls.length > 0) {
      double[][] results = new double[code.length][];
      watched().forEach(index -> results[index] = new double[] {values[index]});
      block(results, 1);
    }
  }

  void block(double[][] results, int count) {
    Optional<RangeLog> log = calls.length == 0 ? Optional.empty() : RangeLog.current();
    if (log.isEmpty()) {
      return;
    }
    boolean[][] used = conditions.length == 0 ? null : usedCalls(results, count);
    for (int call = 0; call < calls.length; call++) {
      int[] operands = code[calls[call]].operands();
      double[][] arguments = new double[operands.length][];
      Arrays.setAll(arguments, k -> results[operands[k]]);
      ValidRange range = rangeOf(calls[call]).orElseThrow();
      log.get().add(RangeUse.of(range, arguments, count, used == null ? null : used[call]));
    }
  }

  /** For each call and point, whether the result depends on it. */
  private boolean[][] usedCalls(double[][] results, int count) {
    boolean[][] used = new boolean[calls.length][count];
    boolean[] needed = new boolean[code.length];
    for (int point = 0; point < count; point++) {
      Arrays.fill(needed, false);
      needed[code.length - 1] = true;
      for (int i = code.length - 1; i > calls[0]; i--) {
        int[] in = code[i].operands();
        if (needed[i] && code[i].op() == Op.IF) {
          needed[in[0]] = true;
          needed[results[in[0]][point] != 0 ? in[1] : in[2]] = true;
        } else if (needed[i]) {
          for (int operand : in) {
            needed[operand] = true;
          }
        }
      }
      for (int call = 0; call < calls.length; call++) {
        used[call][point] = needed[calls[call]];
      }
    }
    return used;
  }

  private IntStream indices(Op op) {
    return IntStream.range(0, code.length).filter(index -> code[index].op() == op);
  }

  private Optional<ValidRange> rangeOf(int call) {
    return functions.get(code[call].source()).range();
  }
}
