package org.leeway.readers.internal.text;

import java.util.List;

/**
 * A row that is not blank.
 *
 * @param number its line in the file or its row in the sheet, from 1
 * @param cells its texts, without the spaces round them
 */
public record Row(long number, List<String> cells) {
  /** The text in a column; empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  public int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
