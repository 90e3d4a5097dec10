package org.leeway.formula;

import java.util.Optional;

/** What a name in a scope stands for. */
sealed interface Binding {
  record Input(int index) implements Binding {}

  record Constant(double value) implements Binding {}

  record Term(Formula formula) implements Binding {}

  record Function(BlockFunction function, Optional<ValidRange> range) implements Binding {}
}
