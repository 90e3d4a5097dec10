package org.leeway.readers.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.leeway.readers.internal.programs.BuoyReader;
import org.leeway.readers.internal.programs.FastBinaryReader;
import org.leeway.readers.internal.programs.FastTextReader;
import org.leeway.readers.internal.programs.Hawc2Reader;
import org.leeway.readers.internal.programs.TurbSimReader;
import org.leeway.readers.internal.tables.TextTableReader;
import org.leeway.readers.internal.tables.WorkbookReader;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;

/** All readers together, as the product has them. */
final class Readers {
  static final SeriesFiles ALL =
      SeriesFiles.of(
          List.of(
              new TextTableReader(),
              new WorkbookReader(),
              new BuoyReader(),
              new FastBinaryReader(),
              new FastTextReader(),
              new Hawc2Reader(),
              new TurbSimReader()));

  private Readers() {}

  static ChannelTable read(Path file, String... channels) throws SeriesException {
    return ALL.read(file, List.of(channels));
  }

  static double[] values(ChannelTable table, String name) {
    return table
        .find(name)
        .orElseThrow(() -> new AssertionError(name + " is not in " + names(table)))
        .values();
  }

  static List<String> names(ChannelTable table) {
    return table.channels().stream().map(Channel::name).toList();
  }

  static void assertRefused(Path file, String... parts) {
    assertMentions(assertThrows(SeriesException.class, () -> read(file)).getMessage(), parts);
  }

  static void assertMentions(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), part + " is not in: " + text);
    }
  }
}
