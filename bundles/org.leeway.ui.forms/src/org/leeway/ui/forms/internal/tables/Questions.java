package org.leeway.ui.forms.internal.tables;

import java.util.List;
import java.util.OptionalInt;

/** Asks the user what cannot be told from the data. */
@FunctionalInterface
public interface Questions {
  /** The index of the answer that was chosen; empty if the user cancels. */
  OptionalInt ask(String question, List<String> answers);
}
