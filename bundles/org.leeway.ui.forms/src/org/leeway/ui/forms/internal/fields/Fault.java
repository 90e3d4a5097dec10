package org.leeway.ui.forms.internal.fields;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.model.validation.Problem;

/**
 * What is wrong with the text of a field.
 *
 * @param column the place in the text, from 1, or 0 for the text as a whole
 */
public record Fault(String message, int column, boolean isError) {
  /** An error in the text as a whole. */
  public static Fault error(String message) {
    return new Fault(message, 0, true);
  }

  /** The worst of what is known against the stored text of a field. */
  public static Optional<Fault> of(Field field, List<Problem> problems) {
    Stream<Fault> reported =
        problems.stream()
            .filter(field::owns)
            .map(each -> new Fault(each.message(), field.column(each), each.isError()));
    return Stream.concat(field.fault().stream(), reported)
        .min(Comparator.comparing(fault -> !fault.isError()));
  }

  /** The message with the column, if there is one. */
  public String text() {
    return column > 0 ? "Column " + column + ": " + message : message;
  }
}
