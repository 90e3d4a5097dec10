package org.leeway.formula;

/** What a name in a scope stands for. */
sealed interface Binding {
  record Input(int index) implements Binding {}

  record Constant(double value) implements Binding {}

  record Term(Formula formula) implements Binding {}

  record Function(BlockFunction function) implements Binding {}
}
