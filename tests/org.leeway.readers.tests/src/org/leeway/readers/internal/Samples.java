package org.leeway.readers.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files of each format, written from the formats' definitions. */
final class Samples {
  static final String FAST_TEXT =
      """

      Predictions were generated for a test.

      Time\tLoad\tPitch
      (s)\t(kN-m)\t(deg)
          0.0000\t 1.500E+01\t-2.000E-01
          0.1000\t 2.500E+01\t 1.250-100
          0.2000\t-3.500E+01\t 4.000E+01
      """;
  static final String BUOY =
      """
      #YY  MM DD hh mm WDIR WSPD  WVHT   PRES
      #yr  mo dy hr mn degT m/s      m    hPa
      2020 01 01 00 00   99  5.0 99.00  999.0
      2020 01 01 00 10  999 99.0  1.25 9999.0
      2020 01 01 00 20  120   MM  1.50 1001.5
      """;
  static final String TABLE =
      """
      time,site,Hs (m),Load [kN]
      2020-01-01 00:00,"A, north",1.25,1234.5
      2020-01-01 01:00,B,2.5,-2000
      2020-01-13 02:00,C,0.75,15000.25
      """;

  private Samples() {}

  /** Two channels. In step k they hold k mod 100 and its negative. */
  static byte[] fastBinary(int id, int steps, double step) {
    ByteBuffer out = buffer(200 + 20 * steps).putShort((short) id);
    if (id == 4) {
      out.putShort((short) 10);
    }
    out.putInt(2).putInt(steps).putDouble(id == 1 ? 1 / step : 0).putDouble(id == 1 ? -7 : step);
    if (id != 3) {
      out.putFloat(4).putFloat(8).putFloat(10).putFloat(-20);
    }
    out.putInt(4)
        .put(
            "TestTime      Load      Pitch     (s)       (kN·m)    (deg)     "
                .getBytes(StandardCharsets.ISO_8859_1));
    for (int k = 0; id == 1 && k < steps; k++) {
      out.putInt(k - 7);
    }
    for (int k = 0; k < steps; k++) {
      if (id == 3) {
        out.putDouble(k % 100).putDouble(-(k % 100));
      } else {
        out.putShort((short) (4 * (k % 100) + 10)).putShort((short) (-8 * (k % 100) - 20));
      }
    }
    return bytes(out);
  }

  /** Two rows of three points and one tower point, in two steps. The values count upwards. */
  static byte[] windField() {
    ByteBuffer out = buffer(400).putShort((short) 7).putInt(2).putInt(3).putInt(1).putInt(2);
    for (float each : new float[] {10, 10, 0.05f, 8, 90, 85, 2, 4, 2, 4, 2, 4}) {
      out.putFloat(each);
    }
    out.putInt(0);
    IntStream.range(0, 42).forEach(value -> out.putShort((short) (2 * value + 4)));
    return bytes(out);
  }

  /** Writes a binary HAWC2 pair from 100 s to 700 s, whose load is 2.5, and gives its .sel file. */
  static Path hawc2(Path folder, int scans) throws IOException {
    ByteBuffer out = buffer(4 * scans);
    for (int k = 1; k <= scans; k++) {
      out.putShort((short) Math.round((100 + 600.0 * k / scans) / 700 * 32_000));
    }
    IntStream.range(0, scans).forEach(k -> out.putShort((short) 5));
    Files.write(folder.resolve("run.dat"), bytes(out));
    return Files.writeString(
        folder.resolve("run.sel"),
        "   Scans    Channels    Time [sec]      Format\n   "
            + scans
            + """
               2        600.000       BINARY

          Channel   Variable Description

             1      Time                           s          Time
             2      Mx coo: tower                  kNm        MomentMx Mbdy:tower
        ____________________
        Scale factors:
          2.18750E-02
          5.00000E-01
        """);
  }

  /**
   * A workbook with a hidden sheet, a cover sheet, and then one of these rows. Style 1 shows a
   * date.
   */
  static byte[] workbook(String properties, String rows) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='urn:r'>"
            + properties
            + "<sheets><sheet name='Old' state='hidden' r:id='a'/>"
            + "<sheet name='Cover' r:id='a'/><sheet name='Waves' r:id='b'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='/xl/b.xml'/></Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>time</t></si><si><r><t>Hs </t></r><r><t>(m)</t></r><rPh><t>x</t></rPh></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy\\ hh:mm'/>"
            + "<numFmt numFmtId='165' formatCode='0.0 \"days\"'/></numFmts>"
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
            + "<cellXfs><xf numFmtId='165'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    parts.put("xl/a.xml", "<worksheet><row><c><v>7</v></c></row></worksheet>");
    parts.put("xl/b.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static String sheet(String lastCell) {
    return "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c></row>"
        + "<row r='3'><c r='B3' s='1'><v>43831.5</v></c><c r='C3'><v>1.125</v></c></row>"
        + "<row r='4'><c r='B4' s='1'><v>43832</v></c></row>"
        + ("<row r='6'><c r='B6' s='1'><v>43833</v></c>" + lastCell + "</row>");
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] bytes(ByteBuffer out) {
    return Arrays.copyOf(out.array(), out.position());
  }
}
