package org.leeway.readers.internal.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.leeway.readers.internal.text.Decimals;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.RowChecks;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesSink;

/** A simulator's channels, which have no missing values. If the first is the time, it must rise. */
final class Outlets {
  private final List<String> names;
  private final SeriesSink sink;
  private final List<DoubleConsumer> consumers = new ArrayList<>();
  private final int[] wanted;
  private final boolean timed;
  private double lastTime = Double.NEGATIVE_INFINITY;
  private boolean timesReported;

  Outlets(List<String> names, List<String> units, SeriesSink sink) {
    this.names = names;
    this.sink = sink;
    timed = names.get(0).equalsIgnoreCase("Time");
    IntStream.Builder asked = IntStream.builder();
    for (int column = 0; column < names.size(); column++) {
      Optional<DoubleConsumer> consumer = sink.channel(names.get(column), units.get(column));
      consumers.add(consumer.orElse(ignored -> {}));
      if (consumer.isPresent() || timed && column == 0) {
        asked.add(column);
      }
    }
    wanted = asked.build().toArray();
  }

  /** The columns to read, in order: those asked for, and the time. */
  int[] wanted() {
    return wanted.clone();
  }

  int size() {
    return names.size();
  }

  boolean isTimed() {
    return timed;
  }

  /** Passes on a value, whose place is a word such as "line" and a number. */
  void put(int column, double value, String place, long number) throws SeriesException {
    if (!Double.isFinite(value)) {
      throw notFinite(column, String.valueOf(value), place + " " + number);
    }
    if (timed && column == 0) {
      if (value <= lastTime && !timesReported) {
        timesReported = true;
        sink.warn(
            ("The times repeat or go back, first in " + place + " " + number + ": " + value)
                + (" follows "
                    + lastTime
                    + ". They may have too few digits, or two runs are joined."));
      }
      lastTime = value;
    }
    consumers.get(column).accept(value);
  }

  /** Passes on the remaining rows of a text file. */
  long putAll(Path file, Rows rows) throws IOException {
    long count = 0;
    Row before = null;
    Row last = null;
    for (Row row; (row = rows.next()) != null; count++) {
      if (row.cells().size() != size()) {
        throw RowChecks.wrongWidth(row, size());
      }
      for (int column : wanted) {
        double value = Decimals.parse(row.cell(column));
        if (Double.isNaN(value)) {
          throw notFinite(column, TextFiles.quoted(row.cell(column)), "line " + row.number());
        }
        put(column, value, "line", row.number());
      }
      before = last;
      last = row;
    }
    RowChecks.requireWholeEnd(file, before, last);
    return count;
  }

  private SeriesException notFinite(int column, String value, String place) {
    return new SeriesException(
        ("Channel \"" + names.get(column) + "\", " + place + ": " + value + " is not a finite")
            + " number. The run has diverged or the file is damaged; repeat the run.");
  }
}
