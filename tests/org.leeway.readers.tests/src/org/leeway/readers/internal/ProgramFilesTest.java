package org.leeway.readers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.series.ChannelTable;

/** The formats of simulators and buoys, on files whose values are known by construction. */
class ProgramFilesTest {
  @TempDir Path folder;

  private Path text(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private Path binary(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everyFileIdIsUnpacked(int id) throws IOException {
    ChannelTable table = Readers.read(binary("a.outb", Samples.fastBinary(id, 3, 0.5)));
    assertArrayEquals(new double[] {0, 0.5, 1}, Readers.values(table, "Time"), 0);
    assertArrayEquals(new double[] {0, 1, 2}, Readers.values(table, "Load"), 0);
    assertEquals("kN·m", table.channels().get(1).unit());
    ChannelTable one = Readers.read(folder.resolve("a.outb"), "Pitch");
    assertArrayEquals(new double[] {0, -1, -2}, Readers.values(one, "Pitch"), 0);
  }

  /** OpenFAST issue 601. FAST 7 stores a step that has been through single precision. */
  @ParameterizedTest
  @ValueSource(doubles = {0.0125, 0.0125f})
  void theTimesOfALongRunAreEven(double stored) throws IOException {
    ChannelTable table =
        Readers.read(binary("a.outb", Samples.fastBinary(2, 312_001, stored)), "Time");
    assertArrayEquals(
        IntStream.range(0, 312_001).mapToDouble(k -> 0.0125 * k).toArray(),
        Readers.values(table, "Time"));
    assertEquals(List.of(), table.warnings());
  }

  @Test
  void timesThatRepeatAreReportedEvenIfNotAskedFor() throws IOException {
    Readers.assertMentions(
        Readers.read(binary("a.outb", Samples.fastBinary(2, 3, 0)), "Load").warnings(),
        "times repeat",
        "time step 2");
    Readers.assertMentions(
        Readers.read(text("a.out", Samples.FAST_TEXT.replace("0.2000", "0.1000")), "Load")
            .warnings(),
        "times repeat",
        "line 8");
  }

  @Test
  void theTimesOfALongHawc2RunAreEvenThoughSixteenBitsRepeatThem() throws IOException {
    ChannelTable table = Readers.read(Samples.hawc2(folder, 60_000));
    assertArrayEquals(
        IntStream.rangeClosed(1, 60_000).mapToDouble(k -> 100 + 0.01 * k).toArray(),
        Readers.values(table, "Time"),
        1e-9);
    assertEquals(2.5, table.find("Mx coo: tower").orElseThrow().statistics().mean());
    assertEquals("kNm", table.channels().get(1).unit());
    Files.delete(folder.resolve("run.dat"));
    Readers.assertRefused(folder.resolve("run.sel"), ".dat file of the same name");
  }

  @Test
  void fortranDropsTheEOfLongExponents() throws IOException {
    assertArrayEquals(
        new double[] {-0.2, 1.25e-100, 40},
        Readers.values(Readers.read(text("a.out", Samples.FAST_TEXT)), "Pitch"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "**********", "1.0E+999"})
  void aValueThatIsNotFiniteSpoilsItsOwnChannelOnly(String value) throws IOException {
    Path file = text("a.out", Samples.FAST_TEXT.replace("2.500E+01", value));
    Readers.assertRefused(file, "\"Load\"", "line 7", "not a finite");
    assertEquals(3, Readers.read(file, "Pitch").rows());
  }

  @Test
  void anInfiniteScaleGivesNoZeros() throws IOException {
    byte[] bytes = Samples.fastBinary(2, 3, 1);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(26, Float.POSITIVE_INFINITY);
    Readers.assertRefused(binary("a.outb", bytes), "\"Load\"", "time step 1");
  }

  @Test
  void aLastNumberThatIsCutIsNoSmallerNumber() throws IOException {
    assertEquals(3, Readers.read(text("a.out", Samples.FAST_TEXT.stripTrailing())).rows());
    Readers.assertRefused(
        text("a.out", Samples.FAST_TEXT.replace("4.000E+01\n", "4.000E+0")), "Line 8", "cut short");
  }

  @Test
  void aChannelThatIsListedTwiceKeepsItsName() throws IOException {
    assertEquals(
        List.of("Time", "Load", "Load #3"),
        Readers.names(Readers.read(text("a.out", Samples.FAST_TEXT.replace("Pitch", "Load")))));
  }

  @Test
  void windComesRowByRowAndThenDownTheTower() throws IOException {
    ChannelTable table = Readers.read(binary("a.bts", Samples.windField()));
    assertArrayEquals(new double[] {0, 0.05}, Readers.values(table, "Time"));
    assertArrayEquals(new double[] {7, 28}, Readers.values(table, "v_y2_z0"));
    assertArrayEquals(new double[] {9, 30}, Readers.values(table, "u_y0_z1"));
    assertArrayEquals(new double[] {20, 41}, Readers.values(table, "w_tower0"));
    assertArrayEquals(new double[] {7.5, 28.5}, Readers.values(table, "u_grid_mean"));
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\u00A0", ",", ";", "\t"})
  void eachBuoyColumnHasItsOwnCode(String separator) throws IOException {
    ChannelTable table = Readers.read(text("a.txt", Samples.BUOY.replaceAll(" +", separator)));
    double none = Double.NaN;
    assertArrayEquals(
        new double[] {1_577_836_800, 1_577_837_400, 1_577_838_000}, Readers.values(table, "Time"));
    assertArrayEquals(new double[] {99, none, 120}, Readers.values(table, "WDIR"));
    assertArrayEquals(new double[] {5, none, none}, Readers.values(table, "WSPD"));
    assertArrayEquals(new double[] {999, none, 1001.5}, Readers.values(table, "PRES"));
  }

  @Test
  void oldAndJoinedBuoyFilesAreRead() throws IOException {
    ChannelTable old = Readers.read(text("a.txt", "YY MM DD hh WD BAR\n70 01 02 01 999 1000.0\n"));
    assertArrayEquals(new double[] {90_000}, Readers.values(old, "Time"));
    assertEquals("hPa", old.find("BAR").orElseThrow().unit());
    assertEquals(
        6, Readers.read(text("a.txt", Samples.BUOY + Samples.BUOY.replace("2020", "2021"))).rows());
    Readers.assertRefused(
        text("a.txt", Samples.BUOY + Samples.BUOY.replace("WVHT", "DPD")), "Line 6");
  }
}
