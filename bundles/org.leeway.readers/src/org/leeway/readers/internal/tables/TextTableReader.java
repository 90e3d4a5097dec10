package org.leeway.readers.internal.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.Separator;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads tables of text, whatever stands between their cells. */
@Component
public final class TextTableReader implements SeriesReader {
  private record TextGrid(Path file, Separator separator) implements Grid {
    @Override
    public Rows open() throws IOException {
      return separator.open(file);
    }

    @Override
    public String place(long row) {
      return "line " + row;
    }

    @Override
    public boolean omitsEmptyCells() {
      return false;
    }

    @Override
    public boolean hasSemicolons() {
      return separator == Separator.SEMICOLON;
    }
  }

  @Override
  public String format() {
    return "Table of text (.csv, .tsv, .txt)";
  }

  @Override
  public boolean accepts(Path file) {
    return TextFiles.hasExtension(file, "csv", "tsv", "tab", "txt", "dat", "asc", "prn", "out");
  }

  @Override
  public int rank() {
    return 2 * USUAL_RANK;
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    if (TextFiles.isBinary(file)) {
      throw new SeriesException(
          "It is not text. If it is a workbook or a program's output, give it its own extension.");
    }
    List<SeriesException> faults = new ArrayList<>();
    Grid bestGrid = null;
    Layout best = null;
    for (Separator separator : Separator.values()) {
      Grid grid = new TextGrid(file, separator);
      Optional<Layout> layout =
          Layout.of(sample(grid, faults), separator.isBlank())
              .filter(each -> each.width() > 1 || separator == Separator.NONE);
      if (layout.isPresent() && (best == null || layout.get().merit() > best.merit())) {
        bestGrid = grid;
        best = layout.get();
      }
    }
    if (best == null && !faults.isEmpty()) {
      throw faults.get(0);
    }
    if (best == null || bestGrid == null) {
      throw new SeriesException(
          Files.size(file) == 0
              ? "It is empty. Export it again."
              : "Its first lines hold no rows of numbers. Put them under one row of names.");
    }
    TablePasses.read(bestGrid, best, sink);
  }

  private static List<Row> sample(Grid grid, List<SeriesException> faults) throws IOException {
    List<Row> sample = new ArrayList<>();
    try (Rows rows = grid.open()) {
      for (Row row; sample.size() < Layout.SAMPLE_ROWS && (row = rows.next()) != null; ) {
        sample.add(row);
      }
    } catch (SeriesException fault) {
      // An open quote, say, is reported when the table is read, should this be the right separator.
      faults.add(fault);
    }
    return sample;
  }
}
