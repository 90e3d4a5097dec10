package org.leeway.readers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.readers.internal.text.Decimals;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;

/** Seeded damage to a file of each format: it is read or refused in words, and nothing else. */
class DamagedInputTest {
  private static final int TRIALS = 120;

  @TempDir Path folder;

  private Path sound(String name) throws IOException {
    Path file = folder.resolve(name);
    return switch (name) {
      case "a.out" -> Files.writeString(file, Samples.FAST_TEXT);
      case "a.txt" -> Files.writeString(file, Samples.BUOY);
      case "a.csv" -> Files.writeString(file, Samples.TABLE);
      case "a.bts" -> Files.write(file, Samples.windField());
      case "a.xlsx" -> Files.write(file, Samples.workbook("", Samples.sheet("")));
      case "run.sel", "run.dat" -> Samples.hawc2(folder, 5).resolveSibling(name);
      default -> Files.write(file, Samples.fastBinary(name.charAt(0) - '0', 5, 0.1));
    };
  }

  private static Optional<ChannelTable> readOrRefuse(Path file) {
    try {
      return Optional.of(Readers.read(file));
    } catch (SeriesException refusal) {
      String message = refusal.getMessage();
      assertFalse(
          message.contains("The reader org.") || message.contains("Out of memory"), message);
      return Optional.empty();
    }
  }

  private static byte[] damaged(byte[] sound, Random random) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = random.nextInt(sound.length);
    out.write(sound, 0, at);
    String awkward = "\"\n,;\t .-e#(\0\u007f\u00ff";
    for (int added = random.nextInt(3); added > 0; added--) {
      out.write(
          random.nextBoolean()
              ? random.nextInt(256)
              : awkward.charAt(random.nextInt(awkward.length())));
    }
    int next = Math.min(sound.length, at + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
    out.write(sound, next, sound.length - next);
    return out.size() > 0 && random.nextInt(4) == 0
        ? damaged(out.toByteArray(), random)
        : out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.out", "a.txt", "a.csv", "a.bts", "a.xlsx", "run.sel", "run.dat", "1.outb", "2.outb",
        "3.outb", "4.outb"
      })
  void noDamageBreaksAReader(String name) throws IOException {
    Path file = sound(name);
    byte[] bytes = Files.readAllBytes(file);
    Random random = new Random(6);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      refused += readOrRefuse(Files.write(file, damaged(bytes, random))).isEmpty() ? 1 : 0;
    }
    assertTrue(refused > TRIALS / 10, refused + " were refused");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.out", "a.txt", "a.bts", "a.xlsx", "run.sel", "run.dat", "1.outb", "2.outb", "3.outb",
        "4.outb"
      })
  void aFileThatIsCutAnywhereGivesNoWrongValue(String name) throws IOException {
    Path file = sound(name);
    byte[] bytes = Files.readAllBytes(file);
    ChannelTable whole = Readers.read(file);
    for (int length = 0; length < bytes.length; length++) {
      // A number cut in the first row of a text has no row above it to be compared with.
      Optional<ChannelTable> cut =
          readOrRefuse(Files.write(file, Arrays.copyOf(bytes, length)))
              .filter(table -> table.rows() > 1);
      for (Channel channel : cut.map(ChannelTable::channels).orElse(List.of())) {
        assertArrayEquals(
            Arrays.copyOf(Readers.values(whole, channel.name()), channel.size()),
            channel.values(),
            "cut at " + length);
      }
    }
  }

  @Test
  void damagedSheetsInASoundArchiveBreakNothing() throws IOException {
    Random random = new Random(7);
    byte[] sheet = Samples.sheet("").getBytes(StandardCharsets.UTF_8);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String rows = new String(damaged(sheet, random), StandardCharsets.ISO_8859_1);
      refused +=
          readOrRefuse(Files.write(folder.resolve("a.xlsx"), Samples.workbook("", rows))).isEmpty()
              ? 1
              : 0;
    }
    assertTrue(refused > TRIALS / 10, refused + " were refused");
  }

  @Test
  void randomTablesComeBackInEveryDialect() throws IOException {
    Random random = new Random(8);
    for (int trial = 0; trial < TRIALS; trial++) {
      String separator = List.of(",", ";", "\t", " ", "|", "   ").get(random.nextInt(6));
      char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
      String format = List.of("%.1f", "%.2f", "%.6f", "%.3e", "%.0f").get(random.nextInt(5));
      double[][] columns = new double[1 + random.nextInt(4)][1 + random.nextInt(8)];
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "Report of the site\n\n" : "");
      text.append(
          String.join(
              separator, List.of("wind", "wave", "load", "tide").subList(0, columns.length)));
      for (int row = 0; row < columns[0].length; row++) {
        for (int column = 0; column < columns.length; column++) {
          String cell = String.format(Locale.ROOT, format, 20 * random.nextGaussian());
          columns[column][row] = Double.parseDouble(cell);
          text.append(column == 0 ? "\n" : separator).append(cell.replace('.', mark));
        }
      }
      ChannelTable table = Readers.read(Files.writeString(folder.resolve("a.csv"), text));
      assertEquals("wind", table.channels().get(0).name(), text.toString());
      assertArrayEquals(
          columns,
          table.channels().stream().map(Channel::values).toArray(double[][]::new),
          text.toString());
    }
  }

  @Test
  void numbersAreRoundedAsTheJdkRoundsThem() {
    Random random = new Random(9);
    for (int trial = 0; trial < 20_000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      String text =
          String.format(
              Locale.ROOT, "%." + random.nextInt(18) + (trial % 2 == 0 ? "E" : "f"), value);
      assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
    }
  }
}
