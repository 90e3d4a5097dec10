package org.leeway.steps.openfast.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;

/** Reads channels as OpenFAST names them: in any case, and once though a deck lists them twice. */
record OutputReader(SeriesReader reader) implements SeriesReader {
  /** The channels under the names that were asked for, given each one's name in the file. */
  static ChannelTable read(List<SeriesReader> readers, Path file, Map<String, String> channels) {
    Map<String, String> wanted = new LinkedHashMap<>(Map.of(Simulator.TIME, Simulator.TIME));
    wanted.putAll(channels);
    try {
      if (channels.isEmpty()) {
        return SeriesFiles.of(readers).read(file, List.of());
      }
      ChannelTable all =
          SeriesFiles.of(readers.stream().map(OutputReader::new).toList())
              .read(file, wanted.values().stream().map(OutputReader::plain).toList());
      List<Channel> named = new ArrayList<>();
      wanted.forEach((name, own) -> named.add(valid(name, all.find(plain(own)).orElseThrow())));
      return ChannelTable.of(named);
    } catch (SeriesException fault) {
      throw new SimulationException(fault.getMessage());
    }
  }

  private static Channel valid(String name, Channel channel) {
    if (channel.unit().equalsIgnoreCase("INVALID")) {
      throw new SimulationException(
          "OpenFAST has no " + name + " for this deck: it marks the channel INVALID and writes 0.");
    }
    return Channel.of(name, channel.unit(), channel.values());
  }

  /** Readers number a name that comes twice. */
  private static String plain(String name) {
    return name.replaceFirst(" #\\d+$", "").toUpperCase(Locale.ROOT);
  }

  @Override
  public String format() {
    return reader.format();
  }

  @Override
  public boolean accepts(Path file) throws IOException {
    return reader.accepts(file);
  }

  @Override
  public int rank() {
    return reader.rank();
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    Set<String> seen = new HashSet<>();
    reader.read(
        file,
        new SeriesSink() {
          @Override
          public Optional<DoubleConsumer> channel(String name, String unit) {
            return seen.add(plain(name)) ? sink.channel(plain(name), unit) : Optional.empty();
          }

          @Override
          public void warn(String message) {
            sink.warn(message);
          }
        });
  }
}
