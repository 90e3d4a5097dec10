package org.leeway.readers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.series.Channel;
import org.leeway.series.ChannelStatistics;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesSummary;
import org.leeway.testing.Shared;

/** Real files, against what openfast_io, openfast_toolbox and the data's own notes give. */
class ReferenceFilesTest {
  private static List<CSVRecord> records(String path) throws IOException {
    try (CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(Shared.file(path)))) {
      return parser.getRecords();
    }
  }

  private static void check(CSVRecord expected, String key, double actual, double size) {
    assertEquals(
        Double.parseDouble(expected.get(key)), actual, 2e-7 * size, key + " of " + expected);
  }

  @Test
  void everyExpectedValueOfTheSimulatorFormats() throws IOException {
    List<CSVRecord> all = records("openfast/formats/expected.csv");
    assertEquals(49, all.size());
    for (CSVRecord expected : all) {
      ChannelTable table = Readers.read(Shared.file("openfast/formats/" + expected.get("file")));
      assertEquals(
          expected.get("file").startsWith("fast8")
              ? List.of("10 bytes after the last of the 4801 time steps are passed over.")
              : List.of(),
          table.warnings());
      assertEquals(Integer.parseInt(expected.get("rows")), table.rows());
      Channel time = table.channels().get(0);
      check(expected, "t_first", time.value(0), 1);
      check(expected, "t_last", time.value(table.rows() - 1), 1);
      List<Channel> figures = channelsFor(expected, table);
      // The reference drops the middle dot from the units of text files.
      assertEquals(expected.get("unit").replace("kNm", "kN·m"), figures.get(0).unit());
      double min = figures.get(1).statistics().min();
      double max = figures.get(2).statistics().max();
      double size = Math.max(-min, max);
      check(expected, "mean", figures.get(0).statistics().mean(), size);
      check(expected, "min", min, size);
      check(expected, "max", max, size);
    }
  }

  /** The channels that hold the mean, the minimum and the maximum. */
  private static List<Channel> channelsFor(CSVRecord expected, ChannelTable table) {
    String name = expected.get("channel");
    if (name.endsWith("all grid points")) {
      return Stream.of("mean", "min", "max")
          .map(figure -> table.find(name.charAt(0) + "_grid_" + figure).orElseThrow())
          .toList();
    }
    if (name.equals("u at iy=0 iz=1")) {
      return Collections.nCopies(3, table.find("u_y0_z1").orElseThrow());
    }
    assertEquals(Integer.parseInt(expected.get("channels")), table.channels().size());
    int column = Integer.parseInt(expected.get("column"));
    Channel channel = table.channels().get(column);
    boolean repeated = expected.get("kind").startsWith("HAWC2");
    assertEquals(repeated ? name + " #" + (column + 1) : name, channel.name());
    return Collections.nCopies(3, channel);
  }

  @ParameterizedTest
  @CsvSource({
    "ec-benchmark_A.txt, 82805, significant wave height, m, 82805, 0.9444, 7.0994",
    "ec-benchmark_A.txt, 82805, zero-up-crossing period, s, 82805, 5.3409, 13.1326",
    "ndbc_44005_2012.txt, 8347, WSPD, m/s, 7970, 6.3153, 18.8",
    "ndbc_44005_2012.txt, 8347, WVHT, m, 8318, 1.2846, 8.65",
    "ndbc_44005_2012.txt, 8347, DPD, sec, , 7.6643, ",
    "ndbc_46097_2019-08.txt, 4464, WSPD, m/s, , 3.6316, 9.0",
    "ndbc_46097_2019-08.txt, 4464, WVHT, m, 744, 1.1948, 3.31",
    "ndbc_46097_2019-08.txt, 4464, DPD, sec, , 9.9235, ",
    "ndbc_46097_realtime.txt, 6490, WSPD, m/s, , 4.8022, 12",
    "ndbc_46097_realtime.txt, 6490, WVHT, m, 2164, 2.1820, 5.7",
    "ndbc_46097_realtime.txt, 6490, DPD, sec, 1082, 13.1765, "
  })
  void theMetoceanCounts(
      String file, long rows, String name, String unit, Long count, double mean, Double max)
      throws IOException {
    SeriesSummary summary = Readers.ALL.summarise(Shared.file("metocean/" + file), List.of(name));
    ChannelStatistics channel = summary.channels().get(0);
    assertEquals(rows, summary.rows());
    assertEquals(unit, channel.unit());
    assertEquals(mean, channel.mean(), 5e-5);
    if (count != null) {
      assertEquals(count, rows - channel.missing());
    }
    if (max != null) {
      assertEquals(max, channel.max());
    }
  }

  @Test
  void eitherFileOfAHawc2PairGivesTheSame() throws IOException {
    for (String pair :
        List.of("openfast/formats/HAWC2_out_bin", "openfast/formats/HAWC2_out_ascii")) {
      String name = "WSP gl. coo.,Vy #20";
      assertArrayEquals(
          Readers.values(Readers.read(Shared.file(pair + ".sel")), name),
          Readers.values(Readers.read(Shared.file(pair + ".dat"), name), name));
    }
  }
}
