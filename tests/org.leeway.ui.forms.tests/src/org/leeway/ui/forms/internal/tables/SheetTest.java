package org.leeway.ui.forms.internal.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.ui.forms.internal.fields.Refusal;

class SheetTest {
  @Test
  void readsQuotesLineEndsAndBlankRows() {
    Sheet sheet =
        Sheet.parse("\uFEFFa\t\"two\r\nlines, \"\"quoted\"\"\"\r\n\r\n b \t5\" pipe\r\n\t\r\n");
    assertEquals(List.of("a", "two\nlines, \"quoted\""), sheet.filled().get(0).cells());
    assertEquals(new Sheet.Line(3, List.of("b", "5\" pipe")), sheet.filled().get(1));
    assertEquals(3, sheet.lines().size());
  }

  @Test
  void whatIsCopiedComesBackAndIsNoFormulaInASpreadsheet() {
    List<String> cells =
        List.of("=1+1", "@x", "-a", "-20 m", "tab\there", "say \"so\"", "a;b", "x\ny");
    String text = Sheet.format(List.of(cells));
    assertTrue(text.startsWith("'=1+1\t'@x\t'-a\t-20 m\t"), text);
    assertEquals(cells, Sheet.parse(text).lines().get(0).cells());
    assertEquals(
        List.of("a;b"), Sheet.parse(Sheet.format(List.of(List.of("a;b")))).lines().get(0).cells());
  }

  @Test
  void anOpenQuoteAndARowThatADecimalCommaWidensAreRefused() {
    assertTrue(
        assertThrows(Refusal.class, () -> Sheet.parse("a\tb\nc\t\"d\ne\tf"))
            .reason()
            .contains("Row 2"));
    assertTrue(
        assertThrows(Refusal.class, () -> Sheet.parse("name,mean\nR,3,5"))
            .reason()
            .contains("Row 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,05 | 1 | 0.05",
        "0,125 | 1 | 0.125",
        "-12,5 mm | 1 | -12.5 mm",
        "2,1E+11 | 1 | 2.1E+11",
        "2,100E+11 | 1 | 2.100E+11",
        "5% | 1 | 5 %",
        "7,5% | 1 | 7.5 %",
        "1,500 | 0,25 | 1.500",
        "1.500 | 2 | 1.500",
        "1234,567 | 1 | 1234.567",
        "max(1,5) | 1 | max(1,5)"
      })
  void readsANumberBesideAnother(String cell, String other, String expected) {
    assertEquals(expected, read(cell + "\t" + other));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,500\t2",
        "1,500\t0.25",
        "1.500\t0,25",
        "210.000;2",
        "1,234.5\t1",
        "1.234,5\t1",
        "1 500\t1",
        "1\u00a0500,5\t1",
        "1'500\t1",
        "1,234,567\t1"
      })
  void refusesWhatMayHaveThousandsSeparators(String row) {
    assertTrue(assertThrows(Refusal.class, () -> read(row)).reason().contains("Row 1, column 1"));
  }

  private static String read(String row) {
    Sheet sheet = Sheet.parse(row);
    return new SheetNumbers(sheet, column -> true).read(sheet.lines().get(0), 0);
  }
}
