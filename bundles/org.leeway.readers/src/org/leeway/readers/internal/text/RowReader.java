package org.leeway.readers.internal.text;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.series.SeriesException;

/** Refuses a row without end before it fills the memory. */
final class RowReader extends Reader {
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final int MOST_CELLS = 16_384;

  /** What the readers above this one may have asked for ahead. */
  private static final int SLACK = 1 << 14;

  private final Reader text;
  private long line;
  private long characters;

  RowReader(Reader text) {
    this.text = text;
  }

  /** The next row starts at this line. */
  void startRow(long number) {
    line = number;
    characters = 0;
  }

  /** The row, unless it is wider than any spreadsheet. */
  static Row checked(Row row) throws SeriesException {
    if (row.cells().size() > MOST_CELLS) {
      throw new SeriesException(
          "Line "
              + row.number()
              + " has more than "
              + MOST_CELLS
              + " cells. Write each series as a column.");
    }
    return row;
  }

  @Override
  public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
    if (characters > MOST_CHARACTERS + SLACK) {
      throw new SeriesException(
          "The row at line "
              + line
              + " has more than a million characters. Look for a quotation mark"
              + " that is never closed, and write each series as a column.");
    }
    int count = text.read(buffer, offset, length);
    characters += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
