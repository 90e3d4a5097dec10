package org.leeway.readers.internal.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.Separator;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads HAWC2's ASCII and binary results, given either file of the pair. */
@Component
public final class Hawc2Reader implements SeriesReader {
  /** The relative rounding of the six digits of a scale factor. */
  private static final double SCALE_ROUNDING = 1e-5;

  @Override
  public String format() {
    return "HAWC2 results (.sel with .dat)";
  }

  @Override
  public boolean accepts(Path file) {
    return TextFiles.hasExtension(file, "sel")
        || TextFiles.hasExtension(file, "dat") && partner(file, "sel").isPresent();
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    Hawc2Header header = Hawc2Header.read(partner(file, "sel").orElse(file));
    Path data =
        partner(file, "dat")
            .orElseThrow(
                () ->
                    new SeriesException(
                        "Its values are in a .dat file of the same name. Put that beside it."));
    Outlets outlets = new Outlets(header.names(), header.units(), sink);
    try {
      if (header.binary()) {
        readBinary(data, header, outlets);
      } else {
        readText(data, header, outlets);
      }
    } catch (SeriesException fault) {
      throw data.equals(file)
          ? fault
          : new SeriesException(data.getFileName() + ": " + fault.getMessage());
    }
  }

  private static void readText(Path data, Hawc2Header header, Outlets outlets) throws IOException {
    try (Rows rows = Separator.SPACES.open(data)) {
      long count = outlets.putAll(data, rows);
      if (count != header.scans()) {
        throw new SeriesException(
            ("It has " + count + " rows, but the .sel file announces " + header.scans() + ".")
                + " It is cut short or from another run; repeat the run.");
      }
    }
  }

  private static void readBinary(Path data, Hawc2Header header, Outlets outlets)
      throws IOException {
    int scans = header.scans();
    try (BinaryInput in = new BinaryInput(data)) {
      in.requireRows(scans, (long) Short.BYTES * outlets.size(), 0);
      OptionalDouble end =
          outlets.isTimed() && scans > 0 ? evenEnd(in, header) : OptionalDouble.empty();
      int done = 0;
      for (int column : outlets.wanted()) {
        in.skip((long) (column - done) * scans * Short.BYTES);
        for (int scan = 1; scan <= scans; scan++) {
          double value = in.int16() * header.scales()[column];
          boolean exact = column == 0 && end.isPresent();
          outlets.put(column, exact ? time(end.getAsDouble(), scan, header) : value, "scan", scan);
        }
        done = column + 1;
      }
    }
  }

  /**
   * The last time, if the packed times are evenly spaced. Sixteen bits cannot tell the times of a
   * long run apart, so they are then computed from their index.
   */
  private static OptionalDouble evenEnd(BinaryInput in, Hawc2Header header) throws IOException {
    long bytes = (long) header.scans() * Short.BYTES;
    double scale = header.scales()[0];
    in.skip(bytes - Short.BYTES);
    double end = in.int16() * scale;
    in.skip(-bytes);
    boolean even = true;
    for (int scan = 1; scan <= header.scans(); scan++) {
      even &=
          Math.abs(in.int16() * scale - time(end, scan, header)) <= scale + SCALE_ROUNDING * end;
    }
    in.skip(-bytes);
    return even ? OptionalDouble.of(end) : OptionalDouble.empty();
  }

  private static double time(double end, int scan, Hawc2Header header) {
    return end - header.duration() + header.duration() * scan / header.scans();
  }

  private static Optional<Path> partner(Path file, String extension) {
    if (TextFiles.hasExtension(file, extension)) {
      return Optional.of(file);
    }
    String name = String.valueOf(file.getFileName());
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> file.resolveSibling(name.substring(0, name.length() - 3) + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
