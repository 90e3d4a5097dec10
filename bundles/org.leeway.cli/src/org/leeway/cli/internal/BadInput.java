package org.leeway.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.validation.Problem;
import org.leeway.step.data.Data;

/** Ends a command with exit code 2 and a list of what to mend. */
final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One problem, as a line for people and as an entry of the JSON's {@code problems}. */
  record Entry(String text, Data data) {
    static Entry of(Problem problem) {
      return new Entry(
          problem.toString(),
          json(
              problem.isError(),
              problem.file().map(Path::toString).orElse(""),
              problem.line(),
              problem.place(),
              problem.column(),
              problem.message()));
    }

    /** A problem with an option of the command, rather than in a file. */
    static Entry ofOption(boolean error, String option, OptionalInt column, String message) {
      String place = option + (column.isPresent() ? ", column " + column.getAsInt() : "");
      return new Entry(
          (error ? "error: " : "warning: ") + (place.isEmpty() ? "" : place + ": ") + message,
          json(error, "", OptionalInt.empty(), place, column, message));
    }

    private static Data json(
        boolean error,
        String file,
        OptionalInt line,
        String place,
        OptionalInt column,
        String message) {
      Data.Builder data = Data.builder().put("severity", error ? "error" : "warning");
      data.put("file", file).put("line", Double.NaN).put("place", place).put("column", Double.NaN);
      line.ifPresent(number -> data.put("line", number));
      column.ifPresent(number -> data.put("column", number));
      return data.put("message", message).build();
    }
  }

  final transient List<Entry> entries;

  BadInput(List<Entry> entries) {
    this.entries = entries;
  }

  static BadInput of(String option, String message) {
    return new BadInput(List.of(Entry.ofOption(true, option, OptionalInt.empty(), message)));
  }

  static BadInput of(ModelFileException fault) {
    OptionalInt line = fault.getLine() > 0 ? OptionalInt.of(fault.getLine()) : OptionalInt.empty();
    String message = String.valueOf(fault.getMessage());
    Data data = Entry.json(true, fault.getLocation(), line, "", OptionalInt.empty(), message);
    return new BadInput(List.of(new Entry(message, data)));
  }
}
