package org.leeway.ui.forms.internal.fields;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.leeway.model.validation.Problem;
import org.leeway.units.Unit;

/**
 * One value of a model as users see it: a text. Forms, tables and pasting all edit through this, so
 * they follow the same rules.
 */
public interface Field {
  /** The kind of control that suits a field. */
  enum Style {
    TEXT,
    PROSE,
    FORMULA,
    CHOICE,
    FLAG,
    FILE,
    READ_ONLY
  }

  String label();

  String help();

  Style style();

  /** The stored text; empty if none is given. */
  String text();

  /**
   * Stores a text; an empty one goes back to the default. Throws a {@link Refusal} if it cannot.
   */
  void write(Changes changes, String text);

  /** Whether the problem lies in this field. */
  boolean owns(Problem problem);

  /** The column in {@link #text} of a problem that the field owns, or 0. */
  default int column(Problem problem) {
    return problem.column().orElse(0);
  }

  /** What applies while no text is given. */
  default String defaultText() {
    return "";
  }

  /** A word that an empty field without a default shows, such as "optional". */
  default String prompt() {
    return "";
  }

  /** The unit of a numeric field; empty for any other field. */
  default Optional<Unit> unit() {
    return Optional.empty();
  }

  /** The texts that a choice offers. */
  default List<String> choices() {
    return List.of();
  }

  /** What is wrong with a text that is being typed. */
  default Optional<Fault> check(String text) {
    return Optional.empty();
  }

  /** What is wrong with the stored text, where validation may not get to see it. */
  default Optional<Fault> fault() {
    return Optional.empty();
  }

  /** The ways to go on from the text before the caret. */
  default List<Proposal> proposals(String before) {
    return Proposal.among(choices(), before);
  }

  /** The folder from which the path in a file field starts. */
  default Optional<Path> folder() {
    return Optional.empty();
  }
}
