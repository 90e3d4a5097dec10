package org.leeway.readers.internal.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.leeway.readers.internal.text.Names;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.RowChecks;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.Separator;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads the text output of OpenFAST and of FAST 7 and 8. */
@Component
public final class FastTextReader implements SeriesReader {
  private static final Pattern NAMES = Pattern.compile("(?i)\\s*Time\\s+[^(\\s].*");
  private static final Pattern UNITS = Pattern.compile("(?i)\\s*\\((s|sec)\\)\\s.*");
  private static final Pattern UNIT =
      Pattern.compile("\\((?:[^()]|\\([^()]{0,20}\\)){0,40}\\)(?!\\S)|\\S+");

  @Override
  public String format() {
    return "OpenFAST text output (.out)";
  }

  @Override
  public boolean accepts(Path file) throws IOException {
    return TextFiles.hasExtension(file, "out", "elev") && namesLine(TextFiles.firstLines(file)) > 0;
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    long namesLine = namesLine(TextFiles.firstLines(file));
    try (Rows rows = Separator.SPACES.open(file)) {
      Row names = rows.next();
      while (names != null && names.number() < namesLine) {
        names = rows.next();
      }
      Row unitRow = rows.next();
      if (names == null || unitRow == null) {
        throw new SeriesException("It has no lines of names and units. Repeat the run.");
      }
      List<String> units =
          UNIT.matcher(String.join(" ", unitRow.cells()))
              .results()
              .map(unit -> Names.withoutBrackets(unit.group()))
              .toList();
      if (units.size() != names.cells().size()) {
        throw RowChecks.wrongWidth(new Row(unitRow.number(), units), names.cells().size());
      }
      new Outlets(Names.repeatsNumbered(names.cells()), units, sink).putAll(file, rows);
    }
  }

  /** The number of the line of names, from 1; 0 if there is none. */
  private static int namesLine(List<String> lines) {
    int before = -1;
    for (int i = 0; i < lines.size(); i++) {
      if (before >= 0
          && UNITS.matcher(lines.get(i)).matches()
          && NAMES.matcher(lines.get(before)).matches()) {
        return before + 1;
      }
      before = lines.get(i).isBlank() ? before : i;
    }
    return 0;
  }
}
