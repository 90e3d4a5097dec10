package org.leeway.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesFilesTest {
  private static final Reader SOUND =
      reader(
          sink -> {
            give(sink, "Time", 0, 1, 2, 3);
            give(sink, "Load", 2, 4, Double.NaN, 9);
          });

  private Path file;

  private interface Body {
    void read(SeriesSink sink) throws IOException;
  }

  private record Reader(String format, int rank, Body body) implements SeriesReader {
    @Override
    public boolean accepts(Path any) {
      if (format.equals("broken")) {
        throw new NoClassDefFoundError("lost");
      }
      return !format.equals("other");
    }

    @Override
    public void read(Path any, SeriesSink sink) throws IOException {
      body.read(sink);
    }
  }

  private static Reader reader(Body body) {
    return new Reader("test", SeriesReader.USUAL_RANK, body);
  }

  private static void give(SeriesSink sink, String name, double... values) {
    sink.channel(name, "kN").ifPresent(DoubleStream.of(values)::forEach);
  }

  @BeforeEach
  void makeFile(@TempDir Path folder) throws IOException {
    file = Files.createFile(folder.resolve("run.x"));
  }

  @Test
  void statisticsLeaveMissingValuesOut() throws IOException {
    SeriesSummary summary = SeriesFiles.of(List.of(SOUND)).summarise(file, List.of());
    ChannelStatistics load = summary.channels().get(1);
    assertEquals(4, summary.rows());
    assertEquals(List.of("Load", "kN", 1L), List.of(load.name(), load.unit(), load.missing()));
    assertArrayEquals(
        new double[] {5, Math.sqrt(26.0 / 3), 2, 9},
        new double[] {load.mean(), load.sd(), load.min(), load.max()},
        1e-15);
    assertEquals(Double.NaN, Channel.of("None", "", Double.NaN).statistics().max());
  }

  @Test
  void smallScatterAboutALargeMeanKeepsItsDigits() {
    Channel channel = Channel.of("X", "", 1e15 + 1, 1e15 + 2, 1e15 + 4);
    assertEquals(Math.sqrt(14.0 / 9), channel.statistics().sd(), 1e-15);
  }

  @Test
  void onlyTheChannelsAskedForAreTaken() throws IOException {
    Reader reader =
        reader(
            sink -> {
              assertTrue(sink.channel("Unwanted", "").isEmpty());
              give(sink, "Load", 2, 4);
              sink.warn("A guess.");
            });
    ChannelTable table = SeriesFiles.of(List.of(reader)).read(file, List.of("Load"));
    assertEquals(1, table.channels().size());
    assertArrayEquals(new double[] {2, 4}, table.find("Load").orElseThrow().values());
    assertEquals(List.of("A guess."), table.warnings());
  }

  @Test
  void longSeriesHasTheMomentsOfAUniformLaw() throws IOException {
    int count = 5_000_000;
    Reader reader =
        reader(
            sink -> {
              DoubleConsumer ramp = sink.channel("Ramp", "").orElseThrow();
              for (int row = 0; row < count; row++) {
                ramp.accept(row);
              }
            });
    ChannelStatistics ramp =
        SeriesFiles.of(List.of(reader)).summarise(file, List.of()).channels().get(0);
    assertEquals((count - 1) / 2.0, ramp.mean(), 1e-6);
    assertEquals(Math.sqrt(((double) count * count - 1) / 12), ramp.sd(), 1e-3);
  }

  @Test
  void lowestRankReadsAndATieIsRefused() throws IOException {
    Reader dialect = new Reader("dialect", 1, SOUND.body());
    assertEquals(
        "dialect", SeriesFiles.of(List.of(SOUND, dialect)).summarise(file, List.of()).format());
    assertRefused("as rival or as test", SOUND, new Reader("rival", SOUND.rank(), SOUND.body()));
  }

  @Test
  void readerThatThrowsHarmsNoOther() throws IOException {
    Reader broken = new Reader("broken", 0, SOUND.body());
    SeriesSummary summary = SeriesFiles.of(List.of(broken, SOUND)).summarise(file, List.of());
    assertEquals(4, summary.rows());
    assertTrue(summary.warnings().get(0).contains("lost"));
    assertRefused("lost", broken);
    assertRefused("broke down", reader(sink -> give(sink, null, 1)));
  }

  @Test
  void faultsNameTheFileAndThePlace() throws IOException {
    assertRefused("No installed reader knows this file. None is installed.");
    assertRefused("They read: other.", new Reader("other", 0, SOUND.body()));
    assertRefused("no values", reader(sink -> give(sink, "Load")));
    assertRefused("Row 2 of \"Load\" is infinite", reader(sink -> give(sink, "Load", 1, 1 / 0.0)));
    assertRefused("named \"Load\"", after(sink -> give(sink, "Load", 1, 2, 3, 4)));
    assertRefused("\"Short\" has 1 values", after(sink -> give(sink, "Short", 1)));
    SeriesException misspelt =
        assertThrows(
            SeriesException.class,
            () -> SeriesFiles.of(List.of(SOUND)).read(file, List.of("load")));
    assertTrue(misspelt.getMessage().endsWith("Did you mean \"Load\"?"));
    Files.delete(file);
    assertRefused("no readable file", SOUND);
  }

  private static Reader after(Body more) {
    return reader(
        sink -> {
          SOUND.body().read(sink);
          more.read(sink);
        });
  }

  private void assertRefused(String part, SeriesReader... readers) {
    SeriesFiles files = SeriesFiles.of(List.of(readers));
    String message =
        assertThrows(SeriesException.class, () -> files.summarise(file, List.of())).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(part), message);
  }
}
