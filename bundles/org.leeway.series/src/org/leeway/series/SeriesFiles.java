package org.leeway.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Reads files through whichever of some readers knows them. Every fault is a {@link
 * SeriesException} that starts with the file's path. Immutable.
 */
public final class SeriesFiles {
  private record Candidate(SeriesReader reader, String format) {}

  private final List<SeriesReader> readers;

  private SeriesFiles(List<SeriesReader> readers) {
    this.readers = readers;
  }

  /** Uses these readers, usually all that are registered as services. */
  public static SeriesFiles of(Collection<? extends SeriesReader> readers) {
    return new SeriesFiles(List.copyOf(readers));
  }

  /** The values of the named channels, or of all if none is named, in the file's order. */
  public ChannelTable read(Path file, Collection<String> channels) throws SeriesException {
    Reading<DoubleStream.Builder> reading = new Reading<>(channels, DoubleStream::builder);
    pass(file, reading);
    List<Channel> read = new ArrayList<>();
    while (!reading.columns.isEmpty()) {
      // Let go of one by one, so that only one channel is ever held twice.
      Reading<DoubleStream.Builder>.Column column = reading.columns.remove(0);
      read.add(new Channel(column.name, column.unit, column.store.build().toArray()));
    }
    return ChannelTable.of(read).withWarnings(reading.warnings);
  }

  /** The statistics of the named channels, or of all if none is named. It keeps no values. */
  public SeriesSummary summarise(Path file, Collection<String> channels) throws SeriesException {
    Reading<Moments> reading = new Reading<>(channels, Moments::new);
    String format = pass(file, reading);
    List<ChannelStatistics> statistics = new ArrayList<>();
    reading.columns.forEach(each -> statistics.add(each.store.statistics(each.name, each.unit)));
    return new SeriesSummary(format, reading.rows(), statistics, reading.warnings);
  }

  private String pass(Path file, Reading<?> reading) throws SeriesException {
    try {
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new SeriesException("There is no readable file of this name.");
      }
      Candidate chosen = choose(file, reading);
      try {
        chosen.reader.read(file, reading);
      } catch (Throwable thrown) {
        throw new SeriesException(explain(chosen.reader, thrown));
      }
      reading.finish();
      return chosen.format;
    } catch (SeriesException fault) {
      throw new SeriesException(file + ": " + fault.getMessage());
    }
  }

  private Candidate choose(Path file, SeriesSink sink) throws SeriesException {
    SortedMap<Integer, List<Candidate>> accepting = new TreeMap<>();
    List<String> formats = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (SeriesReader reader : readers) {
      try {
        String format = Objects.requireNonNull(reader.format(), "no format");
        formats.add(format);
        if (reader.accepts(file)) {
          accepting
              .computeIfAbsent(reader.rank(), rank -> new ArrayList<>())
              .add(new Candidate(reader, format));
        }
      } catch (Throwable thrown) {
        faults.add(explain(reader, thrown));
      }
    }
    if (accepting.isEmpty()) {
      String installed =
          readers.isEmpty()
              ? "None is installed."
              : "They read: " + String.join("; ", formats.stream().sorted().toList()) + ".";
      faults.add("Install a plug-in that reads its format.");
      throw new SeriesException(
          "No installed reader knows this file. " + installed + " " + String.join(" ", faults));
    }
    List<Candidate> best = accepting.values().iterator().next();
    if (best.size() > 1) {
      throw new SeriesException(
          "It could be read as "
              + String.join(" or as ", best.stream().map(Candidate::format).sorted().toList())
              + ". Remove the plug-in of the wrong one.");
    }
    faults.forEach(sink::warn);
    return best.get(0);
  }

  private static String explain(SeriesReader reader, Throwable thrown) {
    Throwable cause = thrown instanceof UncheckedIOException ? thrown.getCause() : null;
    Throwable fault = cause != null ? cause : thrown;
    if (fault instanceof SeriesException refusal) {
      return refusal.getMessage();
    }
    if (fault instanceof OutOfMemoryError) {
      return "Out of memory. Ask for fewer channels, or give more with LEEWAY_OPTS=-Xmx8g.";
    }
    String who = "The reader " + reader.getClass().getName();
    return fault instanceof IOException
        ? who + " could not read it (" + fault + ")."
        : who + " broke down (" + fault + "). Report this to its makers.";
  }
}
