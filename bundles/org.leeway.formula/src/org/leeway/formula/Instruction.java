package org.leeway.formula;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One step of a compiled formula. Equal instructions compute the same value, which is how shared
 * subexpressions are found.
 *
 * @param operands the indices of earlier instructions
 * @param constant the value of a CONSTANT
 * @param source the index of the input for INPUT, or of the function for CALL
 */
record Instruction(Op op, int[] operands, double constant, int source) {
  boolean isConstant() {
    return op == Op.CONSTANT;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instruction that
        && op == that.op
        && Arrays.equals(operands, that.operands)
        && Double.compare(constant, that.constant) == 0
        && source == that.source;
  }

  @Override
  public int hashCode() {
    // The odd multiplier spreads neighbouring indices, which 31 does not.
    int hash = Objects.hash(op.ordinal(), constant, source);
    for (int operand : operands) {
      hash = hash * 1_000_003 + operand;
    }
    return hash;
  }
}
