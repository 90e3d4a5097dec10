package org.leeway.readers.internal.tables;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads the first sheet of a workbook that holds a table of numbers. */
@Component
public final class WorkbookReader implements SeriesReader {
  private record SheetGrid(Workbook book, Workbook.Sheet sheet) implements Grid {
    @Override
    public Rows open() throws IOException {
      return new SheetRows(book, sheet);
    }

    @Override
    public String place(long row) {
      return "row " + row + " of sheet " + TextFiles.quoted(sheet.name());
    }

    @Override
    public boolean omitsEmptyCells() {
      return true;
    }

    @Override
    public boolean hasSemicolons() {
      return false;
    }
  }

  @Override
  public String format() {
    return "Excel workbook (.xlsx)";
  }

  @Override
  public boolean accepts(Path file) {
    return TextFiles.hasExtension(file, "xlsx", "xlsm");
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    try (Workbook book = new Workbook(file)) {
      book.load();
      Map<SheetGrid, Layout> tables = new LinkedHashMap<>();
      for (Workbook.Sheet sheet : book.sheets) {
        SheetGrid grid = new SheetGrid(book, sheet);
        Layout.of(sample(grid), false).ifPresent(layout -> tables.put(grid, layout));
      }
      if (tables.isEmpty()) {
        throw new SeriesException("No visible sheet starts with rows of numbers.");
      }
      // A cover sheet may hold a version or a date, but under no names.
      Map.Entry<SheetGrid, Layout> first =
          tables.entrySet().stream()
              .filter(table -> table.getValue().hasNames())
              .findFirst()
              .orElse(tables.entrySet().iterator().next());
      if (tables.size() > 1) {
        List<String> names =
            tables.keySet().stream().map(grid -> TextFiles.quoted(grid.sheet.name())).toList();
        sink.warn(
            ("The sheets " + String.join(", ", names) + " hold numbers, and only ")
                + TextFiles.quoted(first.getKey().sheet.name())
                + " is read. To read another, move it to the front.");
      }
      TablePasses.read(first.getKey(), first.getValue(), sink);
    } catch (ZipException | EOFException notAnArchive) {
      throw new SeriesException(
          "It is no .xlsx workbook, or it is cut short or has a password. Save it again as .xlsx or"
              + " .csv.");
    }
  }

  /** The first rows, all as wide as the widest, since a sheet leaves out empty cells. */
  private static List<Row> sample(Grid grid) throws IOException {
    try (Rows rows = grid.open()) {
      List<Row> sample = rows.take(Layout.SAMPLE_ROWS);
      int width = sample.stream().mapToInt(Row::filledWidth).max().orElse(0);
      return sample.stream()
          .map(row -> new Row(row.number(), IntStream.range(0, width).mapToObj(row::cell).toList()))
          .toList();
    }
  }
}
