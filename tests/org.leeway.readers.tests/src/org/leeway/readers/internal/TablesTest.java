package org.leeway.readers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;

/** One table, saved in many ways. */
class TablesTest {
  private static final double[] TIMES = {1_577_836_800, 1_577_840_400, 1_578_880_800};
  private static final double NONE = Double.NaN;

  @TempDir Path folder;

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), content.replace("¶", "\n"));
  }

  private static void check(ChannelTable table) {
    assertEquals(List.of("time", "Hs", "Load"), Readers.names(table));
    assertEquals(List.of("s", "m", "kN"), table.channels().stream().map(Channel::unit).toList());
    assertArrayEquals(TIMES, Readers.values(table, "time"));
    assertArrayEquals(new double[] {1.25, 2.5, 0.75}, Readers.values(table, "Hs"));
    assertArrayEquals(new double[] {1234.5, -2000, 15000.25}, Readers.values(table, "Load"));
  }

  static List<String> spellings() {
    String table = Samples.TABLE;
    String semicolons = table.replace(',', ';');
    String commas = semicolons.replace('.', ',');
    String bare = table.replace("\"A, north\"", "A");
    return List.of(
        table,
        table.stripTrailing(),
        table.replace("\n", "\r\n"),
        table.replace("\n", "\r"),
        table.replace("\n", "\n\n,,,\n  \n"),
        table.replace("\n", ",\n"),
        table.replace(",", ", "),
        table.replace(',', '\t'),
        table.replace(',', '|'),
        bare.replace(",", "   "),
        bare.replace(" 0", "T0").replace(',', ' '),
        semicolons,
        commas,
        "sep=;\n" + commas,
        commas.replace("1234", "1.234").replace("2000", "2.000").replace("15000", "15.000"),
        commas.replace("1234", "1\u00A0234").replace("15000", "15\u202F000"),
        table.replace("1234.5", "\"1,234.5\"").replace("-2000", "\"(2,000)\""),
        table.replace("-2000", "−2E3").replace("2.5", "２.５"),
        table
            .replace("1.25", "1.25 m")
            .replace("2.5", "2.5 m")
            .replace("0.75", "0.75m")
            .replace(" (m)", ""),
        "Buoy 7, winter 2020\n\n" + table,
        "Site,North,,\nDepth,30,,\nExported,2024-01-01,,\n,,,\n" + table,
        ",,Sea,Tower\n" + table,
        "# made by a script\n# " + table + "# the end\n",
        "```csv\n" + table + "```\n",
        table.replace("Hs (m),Load [kN]", "Hs,Load\n,,m,kN"),
        table.replace("Hs (m),Load [kN]", "Hs,Load\n(UTC),(-),(m),(kN)"),
        table.replace("\n2020-01-13", "\ntime,site,Hs (m),Load [kN]\n2020-01-13"),
        table.replace("[kN]", "[kN]\n,-,-,-"),
        table.replace("time,", "time,clock,").replaceAll(" (..:..)", ",$1"),
        table + "Total,,4.5,14234.75\n",
        table + ",Mean,1.5,4744.9\nSource: our own buoy\n",
        table.replaceAll("2020-01-(..)", "$1/01/2020"),
        table.replaceAll("2020-01-(..)", "1/$1/20"),
        table.replaceAll("2020-01-(..)", "$1.01.2020"),
        table.replaceAll("2020-01-(..)", "$1 Jan 2020"),
        table.replaceAll("2020-01-(..) (..):00", "2020-01-$1-$2"),
        table.replace(" 00:00", " 12:00 AM").replace(" 01:00", "T02:00:00+01:00"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingReadsTheSame(String content) throws IOException {
    check(Readers.read(file(content)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "ISO-8859-1,false"
  })
  void everyEncodingReadsTheSame(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "Höhe (µm);b\n1,5;2\n";
    ChannelTable table = Readers.read(Files.write(folder.resolve("A.CSV"), text.getBytes(charset)));
    assertArrayEquals(new double[] {1.5}, Readers.values(table, "Höhe"));
    assertEquals("µm", table.channels().get(0).unit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "x¶1,5¶2¶3,25 § x § 1.5 2 3.25",
        "x¶1,5¶2,5¶3,25 § x § 1.5 2.5 3.25",
        "wave height¶1.5¶2 § wave height § 1.5 2",
        "Waves¶¶h¶1.5¶2 § h § 1.5 2",
        "1,5¶2,6 § column 2 § 5 6",
        "t h¶0 1,5¶1 2,5 § h § 1.5 2.5",
        "a;x¶1;1,234¶2;5,678 § x § 1.234 5.678",
        "a;x¶1,5;1.234¶2;5.678 § x § 1234 5678",
        "a,x¶1,1.234¶2,5.678 § x § 1.234 5.678",
        "time,10,20¶0,1,2¶1,3,4 § 20 § 2 4",
        "a,x,y¶1,,¶2,NA,¶3,4,5¶4,#N/A,6¶5,7,8 § x § NaN NaN 4 NaN 7",
        "a,x¶1,-999¶2,1.5¶3,-999.0 § x § NaN 1.5 NaN",
        "a,x¶1,9999¶2,1.5 § x § NaN 1.5",
        "a,x¶1,999¶2,1005 § x § 999 1005",
        "a,x¶1,-999¶2,-1200 § x § -999 -1200",
        "kind,x¶mean,1¶max,2¶min,3 § x § 1 2 3",
        "x (min),x (max)¶1,2 § x (min) § 1",
        "YYYY,MM,DD,hh,x (m)¶2020,1,2,3,1.5 § x § 1.5",
        "a,b,x¶5,,¶,6,¶,,7¶8,,¶,9,¶,,1¶2,,¶,3,¶,,4 § x § NaN NaN 7 NaN NaN 1 NaN NaN 4",
        "x¶1.5¶99.00¶2¶99.00 § x § 1.5 NaN 2 NaN",
        "x¶0¶999¶0 § x § 0 999 0",
        "|a|x|¶|---|---|¶|1|2| § x § 2",
        "x,x¶1,2 § x #2 § 2",
        "id,x¶#1,5¶#2,6 § x § 5 6"
      })
  void aColumnHasTheseValues(String content, String name, String values) throws IOException {
    assertArrayEquals(
        Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        Readers.values(Readers.read(file(content)), name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "a,x¶1,\"1,234\"¶2,\"5,678\" § line 2 § decimal comma",
        "a;x¶1;1,5¶2;2.5 § line 3 § one decimal mark",
        "a,x¶1,2¶3,4¶5 § Line 4 § cut short",
        "a,x¶1,5,2,5¶3,5,4,5 § Line 2 § stray separator",
        "a,x¶1,2¶3,\"4¶5,6 § Line 3 § quotation mark",
        "a,x¶1,2¶2,inf¶3,4 § line 3 § not a finite",
        "a,x¶1,2¶2,#DIV/0!¶3,4 § line 3 § not a finite",
        "a,x¶1,ca. 2¶2,3¶3,4 § line 2 § not a finite",
        "x¶ca. 2¶3¶4 § line 2 § not a finite",
        "t,x,y¶0,offline,offline¶1,2,3¶2,3,4 § line 2 § not a finite",
        "x¶1¶offline¶3¶4 § line 3 § not a finite",
        "x,y¶1 m,1¶2 mm,2 § line 3 § unit",
        "x (m),y¶1 mm,1¶2 mm,2 § line 2 § unit",
        "t,x¶13/01/2020,1¶01/13/2020,2 § line 3 § 2024-01-31",
        "t,x¶2020-01-01,1¶2020-02-30,2¶2020-03-01,3 § line 3 § not a date",
        "a,x § no rows § names"
      })
  void whatIsAmbiguousOrDamagedIsRefused(String content, String place, String cause)
      throws IOException {
    Readers.assertRefused(file(content), place, cause);
  }

  @Test
  void guessesAndOmissionsAreSaid() throws IOException {
    Path dates = file("t,x¶01/02/2020,1¶01/03/2020,2");
    assertEquals(List.of("x"), Readers.names(Readers.read(dates)));
    Readers.assertMentions(Readers.read(dates).warnings(), "\"t\" is left out", "line 2");
    Readers.assertMentions(
        assertThrows(SeriesException.class, () -> Readers.read(dates, "t")).getMessage(),
        "day or the month");
    Readers.assertMentions(Readers.read(file("x¶3¶99¶12")).warnings(), "99 is read as a value");
    Readers.assertMentions(Readers.read(file("x¶3¶-999¶12")).warnings(), "-999 lies far");
    Readers.assertMentions(Readers.read(file("a;x¶1;1,234")).warnings(), "read as 1.234");
    Readers.assertMentions(Readers.read(file("a,x¶1,2¶Total,2")).warnings(), "line 3");
    assertEquals(List.of(), Readers.read(file(Samples.TABLE), "Hs").warnings());
  }

  private Path workbook(String properties, String lastCell) throws IOException {
    return Files.write(
        folder.resolve("a.xlsx"), Samples.workbook(properties, Samples.sheet(lastCell)));
  }

  @Test
  void aWorkbookGivesItsFirstVisibleTable() throws IOException {
    ChannelTable table = Readers.read(workbook("", "<c r='C6'><f>2*C3</f><v>2.25</v></c>"));
    assertEquals(List.of("time", "Hs"), Readers.names(table));
    assertArrayEquals(
        new double[] {1_577_880_000, 1_577_923_200, 1_578_009_600}, Readers.values(table, "time"));
    assertArrayEquals(new double[] {1.125, NONE, 2.25}, Readers.values(table, "Hs"));
    Readers.assertMentions(table.warnings(), "sheets \"Cover\", \"Waves\" hold numbers");
    ChannelTable mac = Readers.read(workbook("<workbookPr date1904='1'/>", ""));
    assertEquals(1_577_880_000 + 1462 * 86_400.0, Readers.values(mac, "time")[0]);
  }

  @Test
  void aWorkbooksFaultsNameTheCell() throws IOException {
    Readers.assertRefused(workbook("", "<c r='C6'><f>2*C3</f></c>"), "C6", "never been computed");
    Readers.assertRefused(
        workbook("", "<c r='C6' t='e'><v>#REF!</v></c>"), "row 6 of sheet \"Waves\"");
    Readers.assertRefused(
        Files.writeString(folder.resolve("b.xlsx"), Samples.TABLE), "no .xlsx workbook");
  }
}
