package com.example.leeway;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** A file reader: a line of {@code name:unit} headings, then rows of numbers or {@code ?}. */
@Component
public final class GaugeReader implements SeriesReader {
  @Override
  public String format() {
    return "Gauge log (.gauge)";
  }

  @Override
  public boolean accepts(Path file) {
    return file.toString().endsWith(".gauge");
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      List<Optional<DoubleConsumer>> columns = new ArrayList<>();
      int number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        String[] cells = line.strip().split("\\s+");
        if (number == 1) {
          for (String heading : cells) {
            String[] parts = heading.split(":", 2);
            columns.add(sink.channel(parts[0], parts.length > 1 ? parts[1] : ""));
          }
        } else if (!line.isBlank()) {
          row(cells, number, columns);
        }
      }
    }
  }

  private static void row(String[] cells, int line, List<Optional<DoubleConsumer>> columns)
      throws SeriesException {
    if (cells.length != columns.size()) {
      throw new SeriesException("Line " + line + " needs " + columns.size() + " values.");
    }
    for (int i = 0; i < cells.length; i++) {
      if (columns.get(i).isPresent()) {
        columns.get(i).get().accept(value(cells[i], line));
      }
    }
  }

  private static double value(String cell, int line) throws SeriesException {
    if (!cell.matches("\\?|[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?")) {
      throw new SeriesException("Line " + line + ": \"" + cell + "\" is no number.");
    }
    return cell.equals("?") ? Double.NaN : Double.parseDouble(cell);
  }
}
