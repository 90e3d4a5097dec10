package org.leeway.formula;

import org.leeway.units.Dimension;

/**
 * One operation of a parsed formula. A formula is a list of nodes in which operands come first and
 * are given by index, so that no later pass needs recursion.
 *
 * @param offset where the operator, name or number starts in the text
 * @param name the name of a NAME or CALL node, or of the constant pi
 * @param value the SI value of a CONSTANT node
 * @param dimension the dimension of a CONSTANT node
 */
record Node(Op op, int[] operands, int offset, String name, double value, Dimension dimension) {
  static Node constant(double value, Dimension dimension, int offset) {
    return new Node(Op.CONSTANT, new int[0], offset, "", value, dimension);
  }

  static Node pi(int offset) {
    return new Node(Op.CONSTANT, new int[0], offset, "pi", Math.PI, Dimension.NONE);
  }

  static Node named(Op op, String name, int offset, int... operands) {
    return new Node(op, operands, offset, name, 0, Dimension.NONE);
  }

  static Node operation(Op op, int offset, int... operands) {
    return named(op, "", offset, operands);
  }
}
