package org.leeway.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs a program on a block of points, one instruction at a time over a chunk that fits the cache.
 * Intermediate columns live in a few registers that are reused within and between calls.
 */
final class BlockEvaluator {
  private static final int MAX_CHUNK = 1024;
  private static final int MIN_CHUNK = 8;
  private static final int MAX_WORKSPACE_DOUBLES = 1 << 20;
  private static final int NO_REGISTER = -1;

  /** The columns of one call: its own registers, and where each instruction's result is now. */
  private record Workspace(double[][] registers, double[][] results) {}

  private final Instruction[] code;
  private final List<BlockFunction> functions;
  private final RangeWatch watch;
  private final int[] registerOf;
  private final int registerCount;
  private final int chunk;
  private final Queue<@Nullable Workspace> idle = new ConcurrentLinkedQueue<>();

  BlockEvaluator(Compiler.Program program) {
    this.code = program.instructions().toArray(new Instruction[0]);
    this.functions = program.functions().stream().map(Binding.Function::function).toList();
    this.watch = new RangeWatch(program);
    this.registerOf = allocate(code, watch);
    this.registerCount = Arrays.stream(registerOf).max().orElse(0) + 1;
    this.chunk = Math.max(MIN_CHUNK, Math.min(MAX_CHUNK, MAX_WORKSPACE_DOUBLES / registerCount));
  }

  /** Gives each result a register, which is free again after the last instruction that reads it. */
  private static int[] allocate(Instruction[] code, RangeWatch watch) {
    int[] lastRead = new int[code.length];
    for (int i = 0; i < code.length; i++) {
      for (int operand : code[i].operands()) {
        if (!(code[operand].isConstant() && Loops.takesNumber(code[i].op()))) {
          lastRead[operand] = i;
        }
      }
    }
    watch.watched().forEach(index -> lastRead[index] = code.length);
    int[] registerOf = new int[code.length];
    Deque<Integer> free = new ArrayDeque<>();
    int count = 0;
    for (int i = 0; i < code.length; i++) {
      if (lastRead[i] == 0 && i < code.length - 1) {
        registerOf[i] = NO_REGISTER;
        continue;
      }
      // Taken before the operands are freed, since a function must not write to its arguments.
      registerOf[i] = free.isEmpty() ? count++ : free.pop();
      for (int operand : code[i].operands()) {
        if (lastRead[operand] == i) {
          free.push(registerOf[operand]);
          lastRead[operand] = 0;
        }
      }
    }
    return registerOf;
  }

  void evaluate(double[][] x, int count, double[] out) {
    Workspace workspace = idle.poll();
    if (workspace == null) {
      workspace = new Workspace(new double[registerCount][chunk], new double[code.length][]);
    }
    double[][] results = workspace.results();
    for (int start = 0; start < count; start += chunk) {
      int n = Math.min(chunk, count - start);
      for (int i = 0; i < code.length; i++) {
        if (registerOf[i] != NO_REGISTER) {
          double[] register = workspace.registers()[registerOf[i]];
          results[i] =
              code[i].op() == Op.INPUT
                  ? load(x[code[i].source()], start, register, n)
                  : run(code[i], results, register, n);
        }
      }
      watch.block(results, n);
      System.arraycopy(results[code.length - 1], 0, out, start, n);
    }
    Arrays.fill(results, workspace.registers()[0]); // Lets go of the caller's arrays.
    idle.add(workspace);
  }

  /** Loops are vectorised only when all columns start at 0, so later chunks are copied there. */
  private static double[] load(double[] column, int start, double[] register, int n) {
    if (start == 0) {
      return column;
    }
    System.arraycopy(column, start, register, 0, n);
    return register;
  }

  private double[] run(Instruction step, double[][] results, double[] out, int n) {
    int[] in = step.operands();
    switch (step.op()) {
      case CONSTANT -> Arrays.fill(out, 0, n, step.constant());
      case IF -> Loops.choose(results[in[0]], results[in[1]], results[in[2]], out, n);
      case CALL -> call(step, results, out, n);
      default -> arithmetic(step.op(), in[0], in[in.length - 1], results, out, n);
    }
    return out;
  }

  private void arithmetic(Op op, int a, int b, double[][] results, double[] out, int n) {
    if (Loops.takesNumber(op) && code[a].isConstant()) {
      Loops.applyNumberFirst(op, code[a].constant(), results[b], out, n);
    } else if (Loops.takesNumber(op) && code[b].isConstant()) {
      Loops.applyNumberSecond(op, results[a], code[b].constant(), out, n);
    } else {
      Loops.apply(op, results[a], results[b], out, n);
    }
  }

  private void call(Instruction step, double[][] results, double[] out, int n) {
    double[][] arguments = new double[step.operands().length][];
    Arrays.setAll(arguments, k -> results[step.operands()[k]]);
    functions.get(step.source()).evaluate(arguments, n, out);
    for (double[] argument : arguments) {
      Loops.passOnNaN(argument, out, n);
    }
  }
}
