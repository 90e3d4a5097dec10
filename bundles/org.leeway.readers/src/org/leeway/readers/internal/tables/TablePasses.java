package org.leeway.readers.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.readers.internal.text.Row;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesSink;

/**
 * Reads a table in two passes and constant memory: how its columns are written, then the values.
 */
final class TablePasses {
  private record Wanted(int column, ColumnReader reader, DoubleConsumer values) {}

  private TablePasses() {}

  static void read(Grid grid, Layout layout, SeriesSink sink) throws IOException {
    if (!layout.hasNames()) {
      sink.warn(
          ("No names were found, so the values start in " + grid.place(layout.firstRow()))
              + " and the columns are numbered.");
    } else if (layout.skipsRows()) {
      sink.warn(
          ("The names are read from " + grid.place(layout.nameRow().number()))
              + ", and what stands above is passed over.");
    }
    List<Wanted> wanted = declare(grid, layout, survey(grid, layout, sink), sink);
    try (Body body = new Body(grid, layout)) {
      for (Row row; (row = body.next()) != null; ) {
        for (Wanted each : wanted) {
          each.values.accept(each.reader.value(row.number(), row.cell(each.column)));
        }
      }
    }
  }

  private static List<Survey> survey(Grid grid, Layout layout, SeriesSink sink) throws IOException {
    List<Survey> surveys = Stream.generate(Survey::new).limit(layout.width()).toList();
    try (Body body = new Body(grid, layout)) {
      for (Row row; (row = body.next()) != null; ) {
        for (int column = 0; column < surveys.size(); column++) {
          surveys.get(column).add(row.number(), row.cell(column));
        }
      }
      IntStream.range(0, surveys.size())
          .filter(body::isJoined)
          .forEach(column -> surveys.get(column).joined = true);
      if (body.firstFootRow() > 0) {
        sink.warn(
            "The totals or notes from " + grid.place(body.firstFootRow()) + " on are left out.");
      }
    }
    return surveys;
  }

  private static List<Wanted> declare(
      Grid grid, Layout layout, List<Survey> surveys, SeriesSink sink) throws SeriesException {
    Headings headings = layout.headings();
    List<Wanted> wanted = new ArrayList<>();
    for (int column = 0; column < surveys.size(); column++) {
      String name = headings.names().get(column);
      Survey survey = surveys.get(column);
      if (survey.joined
          || survey.kind() == Content.Kind.MISSING && layout.nameRow().cell(column).isEmpty()) {
        continue;
      }
      ColumnReader reader = new ColumnReader(grid, name, headings.units().get(column), survey);
      Optional<String> obstacle = reader.obstacle();
      if (obstacle.isPresent()) {
        sink.leaveOut(name, obstacle.get());
        continue;
      }
      Optional<DoubleConsumer> values = sink.channel(name, reader.unit());
      if (values.isPresent()) {
        reader.settle(surveys, sink);
        wanted.add(new Wanted(column, reader, values.get()));
      }
    }
    return wanted;
  }
}
