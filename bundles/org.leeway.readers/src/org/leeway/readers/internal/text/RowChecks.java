package org.leeway.readers.internal.text;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.series.SeriesException;

/** The signs that a text file is cut short. */
public final class RowChecks {
  private RowChecks() {}

  /** The refusal of a row that has too few or too many cells. */
  public static SeriesException wrongWidth(Row row, int width) {
    int cells = row.cells().size();
    return new SeriesException(
        ("Line " + row.number() + " has " + cells + (cells == 1 ? " value" : " values"))
            + (", but there are " + width + " columns. ")
            + (cells < width
                ? "The file may be cut short. Complete the line or remove it."
                : "Look for a stray separator, or for two lines that have been joined."));
  }

  /** For programs that write fixed formats: refuses a last number that has lost some digits. */
  public static void requireWholeEnd(Path file, @Nullable Row before, @Nullable Row last)
      throws IOException {
    if (before != null
        && last != null
        && tail(last).length() < tail(before).length()
        && !TextFiles.endsWithLineEnd(file)) {
      throw new SeriesException(
          ("Line " + last.number() + " ends in the middle of a number, so the file is cut short.")
              + " Remove that line, or get the file again.");
    }
  }

  private static String tail(Row row) {
    String number = row.cell(row.cells().size() - 1);
    return number.contains(".") ? number.substring(number.indexOf('.')) : "";
  }
}
