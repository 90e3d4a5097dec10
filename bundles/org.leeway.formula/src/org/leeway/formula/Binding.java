package org.leeway.formula;

import java.util.Optional;

/** What a name in a scope stands for. */
sealed interface Binding {
  record Input(int index) implements Binding {}

  /** A value, with what is known of it if it was computed from a term. */
  record Constant(double value, Optional<DimensionChecker.Fact> derived) implements Binding {}

  record Term(Formula formula) implements Binding {}

  record Function(BlockFunction function, Optional<ValidRange> range) implements Binding {}
}
