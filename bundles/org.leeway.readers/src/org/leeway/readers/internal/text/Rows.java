package org.leeway.readers.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One pass over the rows of a file. */
public interface Rows extends Closeable {
  /** The next row that is not blank; null after the last. */
  @Nullable
  Row next() throws IOException;

  /** The next rows, up to a number. */
  default List<Row> take(int count) throws IOException {
    List<Row> taken = new ArrayList<>();
    for (Row row; taken.size() < count && (row = next()) != null; ) {
      taken.add(row);
    }
    return taken;
  }
}
