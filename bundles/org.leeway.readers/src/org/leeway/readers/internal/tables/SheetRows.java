package org.leeway.readers.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.readers.internal.text.Decimals;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.Rows;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;

/** The rows of one sheet, with each cell spelt as a table of text would have it. */
final class SheetRows implements Rows {
  private static final int MOST_COLUMNS = 16_384;
  private static final double LAST_DAY = 3e6;

  private final Workbook book;
  private final Workbook.Sheet sheet;
  private final InputStream in;
  private final XMLStreamReader xml;
  private long number;

  SheetRows(Workbook book, Workbook.Sheet sheet) throws IOException {
    this.book = book;
    this.sheet = sheet;
    in = book.open(sheet.part());
    try {
      xml = Workbook.parse(in);
    } catch (XMLStreamException malformed) {
      throw damaged();
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    List<String> cells = new ArrayList<>();
    try {
      while (xml.hasNext()) {
        xml.next();
        String element = xml.hasName() ? xml.getLocalName() : "";
        if (element.equals("row") && xml.isStartElement()) {
          String stated = Workbook.attribute(xml, "r");
          number = stated.isEmpty() ? number + 1 : Long.parseLong(stated);
          cells.clear();
        } else if (element.equals("c") && xml.isStartElement()) {
          addCell(cells);
        } else if (element.equals("row")) {
          int width = new Row(number, cells).filledWidth();
          if (width > 0) {
            return new Row(number, cells.subList(0, width));
          }
        }
      }
      return null;
    } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException malformed) {
      throw damaged();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void addCell(List<String> cells) throws XMLStreamException, SeriesException {
    String address = Workbook.attribute(xml, "r");
    int column = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      column = Math.min(MOST_COLUMNS, 26 * column + (address.charAt(i) & 31));
    }
    while (cells.size() < column - 1) {
      cells.add("");
    }
    String type = Workbook.attribute(xml, "t");
    String style = Workbook.attribute(xml, "s");
    String value = "";
    boolean isFormula = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      String part = xml.isStartElement() ? xml.getLocalName() : "";
      isFormula |= part.equals("f");
      if (part.equals("v") || part.equals("is")) {
        value = part.equals("v") ? xml.getElementText().trim() : Workbook.richText(xml);
      }
    }
    if (isFormula && value.isEmpty() && !type.equals("str")) {
      throw new SeriesException(
          ("The formula in cell " + address + " of sheet " + TextFiles.quoted(sheet.name()))
              + " has never been computed. Open the workbook in a spreadsheet program and save it.");
    }
    cells.add(value.isEmpty() ? "" : spelt(value, type, style));
  }

  private String spelt(String value, String type, String style) {
    if (type.equals("s")) {
      return book.sharedTexts.get(Integer.parseInt(value));
    }
    if (type.equals("b")) {
      return value.equals("0") ? "FALSE" : "TRUE";
    }
    if (!type.isEmpty() && !type.equals("n")) {
      return value;
    }
    int styleIndex = style.isEmpty() ? 0 : Integer.parseInt(style);
    if (styleIndex < book.dateStyles.size() && book.dateStyles.get(styleIndex)) {
      double days = Decimals.parse(value);
      if (Math.abs(days) < LAST_DAY) {
        long millis = Math.round(days * 86_400_000);
        // Less than a year after the epoch, it is a time of day or a duration.
        return days < 366
            ? millis / 1000
                + (millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d0", millis % 1000))
                + " s"
            : book.epoch.atStartOfDay().toInstant(ZoneOffset.UTC).plusMillis(millis).toString();
      }
    }
    // A further zero shows that the point is no separator of thousands.
    return Numeral.readsTwoWays(value) ? value + "0" : value;
  }

  private SeriesException damaged() {
    return Workbook.damaged(
        "sheet " + TextFiles.quoted(sheet.name()) + " cannot be read after row " + number);
  }
}
