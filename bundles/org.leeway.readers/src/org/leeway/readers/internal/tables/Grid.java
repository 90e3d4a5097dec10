package org.leeway.readers.internal.tables;

import java.io.IOException;
import org.leeway.readers.internal.text.Rows;

/** A source of a table's rows, which can be read more than once. */
interface Grid {
  /** Starts a pass. */
  Rows open() throws IOException;

  /** A row as its user would find it, such as "line 7". */
  String place(long row);

  /** Whether a row may end before the last column, as in a sheet. */
  boolean omitsEmptyCells();

  /** Whether semicolons stand between the cells, as is usual with decimal commas. */
  boolean hasSemicolons();
}
