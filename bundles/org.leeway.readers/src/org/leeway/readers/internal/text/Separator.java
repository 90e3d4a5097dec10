package org.leeway.readers.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.series.SeriesException;

/** What stands between the cells of a line. Where several fit equally, the first is meant. */
public enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  BAR("|"),
  COMMA(","),
  /** One column. */
  NONE("\u001F"),
  SPACES(" "),
  /** Two spaces or more, so that a cell can hold single ones. */
  WIDE_SPACES("  ");

  private static final Pattern WIDE = Pattern.compile("\\s{2,}|\t");

  private final String mark;

  Separator(String mark) {
    this.mark = mark;
  }

  /** Whether the cells are set apart by blanks, so that none can be empty or quoted. */
  public boolean isBlank() {
    return mark.startsWith(" ");
  }

  /** Starts a pass over a file. */
  public Rows open(Path file) throws IOException {
    RowReader text = new RowReader(TextFiles.open(file));
    return isBlank() ? new Lines(text) : new Records(text);
  }

  /** The words of a line. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= line.length(); i++) {
      boolean blank = i == line.length() || line.charAt(i) <= ' ';
      if (blank && start >= 0) {
        words.add(line.substring(start, i));
        start = -1;
      } else if (!blank && start < 0) {
        start = i;
      }
    }
    return words;
  }

  private final class Lines implements Rows {
    private final RowReader source;
    private final BufferedReader text;
    private long number;

    Lines(RowReader source) {
      this.source = source;
      this.text = new BufferedReader(source);
    }

    @Override
    public @Nullable Row next() throws IOException {
      source.startRow(number + 1);
      for (String line; (line = text.readLine()) != null; source.startRow(number + 1)) {
        number++;
        String content = TextFiles.plainSpaces(line).trim();
        if (!content.isEmpty()) {
          return RowReader.checked(
              new Row(
                  number,
                  Separator.this == SPACES ? words(content) : List.of(WIDE.split(content))));
        }
      }
      return null;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }

  private final class Records implements Rows {
    private final RowReader source;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    Records(RowReader text) throws IOException {
      source = text;
      parser =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(mark)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .setTrim(true)
              .get()
              .parse(text);
      records = parser.iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
      long line = parser.getCurrentLineNumber() + 1;
      try {
        for (source.startRow(line); records.hasNext(); source.startRow(line)) {
          Row row = new Row(line, Arrays.asList(records.next().values()));
          if (row.filledWidth() > 0) {
            return RowReader.checked(row);
          }
          line = parser.getCurrentLineNumber() + 1;
        }
        return null;
      } catch (UncheckedIOException fault) {
        if (fault.getCause() instanceof SeriesException refusal) {
          throw refusal;
        }
        if (fault.getCause() instanceof CSVException) {
          throw new SeriesException(
              ("Line " + line + " opens a quotation mark that is never closed.")
                  + " Remove it, or export the file again if it is cut short.");
        }
        throw fault;
      }
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
