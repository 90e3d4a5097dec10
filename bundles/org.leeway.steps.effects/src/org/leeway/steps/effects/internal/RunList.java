package org.leeway.steps.effects.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.step.StepException;
import org.leeway.units.Unit;

/** Output files, with the conditions that a CSV file gives for each. */
record RunList(List<String> names, List<Path> files, DataTable conditions) {
  private static final long LARGEST = 16 << 20;
  private static final String FILE = "file";
  private static final Pattern HEADING = Pattern.compile("(.+?) *[\\[(](.*)[\\])]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** Files with no conditions, named from the folder that they share. */
  static RunList of(List<Path> files) {
    Path shared = files.get(0).resolveSibling("");
    for (Path file : files) {
      while (!file.startsWith(shared)) {
        shared = shared.resolveSibling("");
      }
    }
    Path base = shared;
    List<String> names =
        files.stream().map(file -> base.relativize(file).toString().replace('\\', '/')).toList();
    return new RunList(names, files, DataTable.of(List.of()));
  }

  /** The list itself and then its files: all that a result depends on. */
  static List<Path> find(Path folder, String text) {
    Path list = FilePattern.resolve(folder, text);
    return Stream.concat(Stream.of(list), read(list).files.stream()).toList();
  }

  static RunList read(Path list) {
    List<List<String>> rows = rows(list);
    List<String> head = rows.isEmpty() ? List.of() : rows.get(0);
    int fileColumn =
        head.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList().indexOf(FILE);
    if (fileColumn < 0 || rows.size() < 2) {
      throw new StepException(list + " needs a column headed \"file\", and a row for each run.");
    }
    List<List<String>> body = rows.subList(1, rows.size());
    Set<Path> files = new LinkedHashSet<>();
    for (List<String> row : body) {
      String place = list + ", run " + (files.size() + 1);
      if (row.size() != head.size() || row.get(fileColumn).isEmpty()) {
        throw new StepException(place + ": give a value under each of the headings.");
      }
      if (!files.add(FilePattern.resolve(list.resolveSibling(""), row.get(fileColumn)))) {
        throw new StepException(place + ": " + row.get(fileColumn) + " is listed twice.");
      }
    }
    try {
      return new RunList(
          body.stream().map(row -> row.get(fileColumn)).toList(),
          List.copyOf(files),
          DataTable.of(
              IntStream.range(0, head.size())
                  .filter(index -> index != fileColumn)
                  .mapToObj(index -> column(list, head.get(index), body, index))
                  .toList()));
    } catch (IllegalArgumentException fault) {
      throw new StepException(list + ", headings: " + fault.getMessage());
    }
  }

  private static Column column(Path list, String heading, List<List<String>> body, int index) {
    Matcher parts = HEADING.matcher(heading);
    boolean hasUnit = parts.matches();
    Unit unit = hasUnit ? Unit.parse(Objects.requireNonNull(parts.group(2))) : Unit.ONE;
    double[] values = new double[body.size()];
    for (int row = 0; row < values.length; row++) {
      String cell = body.get(row).get(index);
      String place = list + ", run " + (row + 1) + ": " + heading + " is \"" + cell + "\"";
      if (cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
        throw new StepException(place + ", which is ambiguous. Use a decimal point or no mark.");
      }
      if (!NUMBER.matcher(cell.replace(',', '.')).matches()) {
        throw new StepException(place + ", but must be a number.");
      }
      values[row] = unit.toSi(Double.parseDouble(cell.replace(',', '.')));
    }
    return Column.of(hasUnit ? Objects.requireNonNull(parts.group(1)) : heading, unit, values);
  }

  private static List<List<String>> rows(Path list) {
    if (!Files.isRegularFile(list)) {
      throw new StepException("There is no readable file " + list + ". Paths start at the study.");
    }
    if (list.toFile().length() > LARGEST) {
      throw new StepException(list + " is larger than 16 MB. Name the list of runs, or split it.");
    }
    try {
      String text = Files.readString(list).replace("\uFEFF", "").strip();
      String head = text.lines().findFirst().orElse("");
      char separator = head.contains("\t") ? '\t' : head.contains(";") ? ';' : ',';
      CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).setTrim(true).get();
      try (CSVParser parser = CSVParser.parse(text, format)) {
        return parser.stream()
            .map(CSVRecord::toList)
            .filter(row -> !row.stream().allMatch(String::isEmpty))
            .toList();
      }
    } catch (IOException | UncheckedIOException unreadable) {
      throw new StepException(list + " cannot be read. Save it as CSV in UTF-8.");
    }
  }
}
