package org.leeway.readers.internal.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.leeway.readers.internal.text.Decimals;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.RowChecks;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.Separator;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads the historical and real-time files of the US National Data Buoy Center. */
@Component
public final class BuoyReader implements SeriesReader {
  /** A quantity's unit where the file names none, and the number that means "missing". */
  private record Field(String unit, double code) {}

  private static final Pattern HEADER =
      Pattern.compile(
          "\\s*[^\\s,;]{0,9}YY[^\\s,;]{0,9}([\\s,;])\\s*MM[\\s,;]+DD[\\s,;]+hh[\\s,;].*");
  private static final Pattern ANY_CODE = Pattern.compile("99\\.0+|9999?(\\.0+)?");

  /** Each has its own code: 99 is a direction, and 999 a pressure. */
  private static final Map<String, Field> FIELDS = new HashMap<>();

  static {
    define("degT", 999, "WDIR", "WD", "MWD", "GDR");
    define("m/s", 99, "WSPD", "GST");
    define("m", 99, "WVHT");
    define("sec", 99, "DPD", "APD");
    define("hPa", 9999, "PRES", "BAR");
    define("hPa", 99, "PTDY");
    define("degC", 999, "ATMP", "WTMP", "DEWP");
    define("nmi", 99, "VIS");
    define("ft", 99, "TIDE");
  }

  @Override
  public String format() {
    return "NDBC buoy data";
  }

  @Override
  public boolean accepts(Path file) throws IOException {
    return separator(file).isPresent();
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    Separator separator = separator(file).orElse(Separator.SPACES);
    try (Rows rows = separator.open(file)) {
      Row names = rows.next();
      while (names != null && !isNames(names)) {
        names = rows.next();
      }
      Row row = rows.next();
      if (names == null || row == null) {
        throw new SeriesException("It has no rows below its names. Download it again.");
      }
      boolean hasUnits = row.cell(0).matches("#?yr");
      Pass pass = new Pass(names, hasUnits ? row : new Row(0, List.of()), separator, sink);
      Row before = null;
      Row last = null;
      for (; row != null; row = rows.next()) {
        if (isNames(row) && !row.cells().equals(names.cells())) {
          throw new SeriesException(
              "Line "
                  + row.number()
                  + " starts a record with other columns. Split the file there.");
        }
        if (!isNames(row) && !row.cell(0).matches("#.*|yr")) {
          pass.put(row);
          before = last;
          last = row;
        }
      }
      if (separator.isBlank() && last != null && !last.cell(last.cells().size() - 1).equals("MM")) {
        RowChecks.requireWholeEnd(file, before, last);
      }
    }
  }

  private static void define(String unit, double code, String... names) {
    Arrays.stream(names).forEach(name -> FIELDS.put(name, new Field(unit, code)));
  }

  private static boolean isNames(Row row) {
    return row.cell(1).equals("MM") && row.cell(2).equals("DD");
  }

  /** Other tables start with a date in parts too. */
  private static boolean namesBuoyData(String header) {
    return header.contains("#YY")
        || Arrays.stream(header.split("[\\s,;]+")).anyMatch(FIELDS::containsKey);
  }

  /** A buoy file keeps its codes when a spreadsheet saves it with another separator. */
  private static Optional<Separator> separator(Path file) throws IOException {
    return TextFiles.firstLines(file).stream()
        .limit(20)
        .map(line -> HEADER.matcher(line.replace("\"", "")))
        .filter(header -> header.matches() && namesBuoyData(header.group()))
        .findFirst()
        .map(
            header ->
                switch (header.group(1)) {
                  case "," -> Separator.COMMA;
                  case ";" -> Separator.SEMICOLON;
                  case "\t" -> Separator.TAB;
                  default -> Separator.SPACES;
                });
  }

  /** Joins the columns of the date into one channel, and passes on the others. */
  private static final class Pass {
    private final Row names;
    private final Separator separator;
    private final SeriesSink sink;
    private final int firstValue;
    private final Optional<DoubleConsumer> times;
    private final Map<Integer, DoubleConsumer> wanted = new TreeMap<>();
    private double lastTime = Double.NEGATIVE_INFINITY;
    private boolean orderReported;

    Pass(Row names, Row units, Separator separator, SeriesSink sink) {
      this.names = names;
      this.separator = separator;
      this.sink = sink;
      firstValue = names.cell(4).equals("mm") ? 5 : 4;
      times = sink.channel("Time", "s");
      for (int column = firstValue; column < names.filledWidth(); column++) {
        int index = column;
        Field field = FIELDS.get(names.cell(column));
        String unit =
            units.cell(column).isEmpty() && field != null ? field.unit : units.cell(column);
        sink.channel(names.cell(column), unit).ifPresent(values -> wanted.put(index, values));
      }
    }

    void put(Row row) throws SeriesException {
      if (row.cells().size() < names.filledWidth() || row.filledWidth() > names.filledWidth()) {
        throw RowChecks.wrongWidth(row, names.filledWidth());
      }
      double time = time(row);
      if (time <= lastTime && !orderReported) {
        orderReported = true;
        sink.warn(
            ("The time in line " + row.number() + " is not later than the one before it, as in")
                + " real-time files, which start with the newest. The rows keep their order.");
      }
      lastTime = time;
      times.ifPresent(values -> values.accept(time));
      for (Map.Entry<Integer, DoubleConsumer> each : wanted.entrySet()) {
        each.getValue().accept(value(row, each.getKey()));
      }
    }

    private double value(Row row, int column) throws SeriesException {
      String cell = separator.isBlank() ? row.cell(column) : row.cell(column).replace(',', '.');
      if (cell.matches("MM|N/A|")) {
        return Double.NaN;
      }
      double value = Decimals.parse(cell);
      if (!Double.isFinite(value)) {
        throw new SeriesException(
            ("Column \"" + names.cell(column) + "\", line " + row.number() + ": ")
                + (TextFiles.quoted(cell) + " is not a finite number. Write MM if it is missing."));
      }
      Field field = FIELDS.get(names.cell(column));
      boolean missing =
          field == null ? ANY_CODE.matcher(cell).matches() : value == field.code || value == 9999;
      return missing ? Double.NaN : value;
    }

    private double time(Row row) throws SeriesException {
      try {
        int[] parts = new int[5];
        for (int i = 0; i < firstValue; i++) {
          parts[i] = Integer.parseInt(row.cell(i));
        }
        // Years had two digits until 1998.
        int year = parts[0] < 100 ? 1900 + parts[0] : parts[0];
        return LocalDateTime.of(year, parts[1], parts[2], parts[3], parts[4])
            .toEpochSecond(ZoneOffset.UTC);
      } catch (NumberFormatException | DateTimeException noDate) {
        String date = String.join(" ", row.cells().subList(0, firstValue));
        throw new SeriesException(
            "Line " + row.number() + ": " + TextFiles.quoted(date) + " is no date. Correct it.");
      }
    }
  }
}
