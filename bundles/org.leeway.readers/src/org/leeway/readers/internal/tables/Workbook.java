package org.leeway.readers.internal.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;

/** The parts of an Office Open XML workbook (ECMA-376) that its sheets rely on. */
final class Workbook implements Closeable {
  /** A visible sheet, with its entry in the archive. */
  record Sheet(String name, String part) {}

  private interface Visitor {
    void element(XMLStreamReader xml) throws XMLStreamException, SeriesException;
  }

  private static final int MOST_SHARED_CHARACTERS = 50_000_000;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");

  final List<Sheet> sheets = new ArrayList<>();
  final List<String> sharedTexts = new ArrayList<>();

  /** By style, whether it shows a number as a date. */
  final List<Boolean> dateStyles = new ArrayList<>();

  /** The day that the number 0 stands for. */
  LocalDate epoch = LocalDate.of(1899, 12, 30);

  private final ZipFile zip;
  private long sharedCharacters;

  Workbook(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
  }

  /** Reads all but the sheets' cells. */
  void load() throws IOException {
    Map<String, String> parts = new HashMap<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = attribute(xml, "Target");
          parts.put(
              attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
    visit(
        "xl/workbook.xml",
        xml -> {
          if (xml.getLocalName().equals("sheet")
              && !attribute(xml, "state").matches(".*[hH]idden")) {
            sheets.add(
                new Sheet(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), "")));
          } else if (attribute(xml, "date1904").matches("1|true")) {
            epoch = LocalDate.of(1904, 1, 1);
          }
        });
    if (zip.getEntry("xl/sharedStrings.xml") != null) {
      visit("xl/sharedStrings.xml", this::addSharedText);
    }
    if (zip.getEntry("xl/styles.xml") != null) {
      loadStyles();
    }
  }

  /** Opens an entry of the archive. */
  InputStream open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw damaged("it lacks the part " + TextFiles.quoted(part));
    }
    return new CheckedPart(zip.getInputStream(entry), entry.getCrc());
  }

  /** A parser that reads nothing but the stream. */
  static XMLStreamReader parse(InputStream in) throws XMLStreamException, IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Left to decode the bytes itself, the parser prints its complaints.
    return factory.createXMLStreamReader(TextFiles.open(in, StandardCharsets.UTF_8));
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  /** The text of the element that has just begun, from all its runs, without phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    String element = xml.getLocalName();
    boolean guide = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element)) {
      if (xml.hasName() && xml.getLocalName().equals("rPh")) {
        guide = xml.isStartElement();
      } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !guide) {
        text.append(xml.getElementText());
      }
    }
    return text.toString().replace("_x000D_", "").trim();
  }

  static SeriesException damaged(String how) {
    return new SeriesException(
        "The workbook is damaged or cut short: " + how + ". Save it again as .xlsx or .csv.");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void addSharedText(XMLStreamReader xml) throws XMLStreamException, SeriesException {
    if (xml.getLocalName().equals("si")) {
      String text = richText(xml);
      sharedTexts.add(text);
      sharedCharacters += text.length() + 16;
      if (sharedCharacters > MOST_SHARED_CHARACTERS) {
        throw new SeriesException("The workbook holds too much text. Save the sheet as .csv.");
      }
    }
  }

  private void loadStyles() throws IOException {
    Map<String, String> formats = new HashMap<>();
    boolean[] inCellStyles = {false};
    visit(
        "xl/styles.xml",
        xml -> {
          String id = attribute(xml, "numFmtId");
          switch (xml.getLocalName()) {
            case "numFmt" -> formats.putIfAbsent(id, attribute(xml, "formatCode"));
            case "cellXfs", "cellStyleXfs" ->
                inCellStyles[0] = xml.getLocalName().equals("cellXfs");
            default -> {
              if (inCellStyles[0] && xml.getLocalName().equals("xf")) {
                dateStyles.add(showsDate(id, formats.getOrDefault(id, "")));
              }
            }
          }
        });
  }

  private static boolean showsDate(String id, String code) {
    return code.isEmpty()
        ? id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]")
        : LITERALS.matcher(code).replaceAll("").matches("(?i)[^#?]*[dyhs][^#?]*|m+");
  }

  private void visit(String part, Visitor visitor) throws IOException {
    try (InputStream in = open(part)) {
      for (XMLStreamReader xml = parse(in); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.element(xml);
        }
      }
    } catch (XMLStreamException malformed) {
      throw damaged("its part " + part + " cannot be read");
    }
  }

  /** ZipFile checks no sums, and a flipped bit could change a digit. */
  private static final class CheckedPart extends CheckedInputStream {
    private final long expected;

    CheckedPart(InputStream in, long expected) {
      super(in, new CRC32());
      this.expected = expected;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count < 0 && getChecksum().getValue() != expected) {
        throw new ZipException("wrong checksum");
      }
      return count;
    }
  }
}
