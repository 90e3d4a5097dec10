package org.leeway.presentation.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;

class TableTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"=cmd|' /C calc'!A0", "+1+cmd", "-2+3", "@SUM(A1)", "  =1+1", "-x^2"})
  void textThatASpreadsheetWouldRunGetsAnApostrophe(String text) {
    Table table = Table.builder("", text).textRow(text).build();
    String expected = ("'" + text + "\r\n").repeat(2);
    assertEquals(expected, TableText.csv(table));
    assertEquals(expected, TableText.tabSeparated(table));
  }

  @Test
  void numbersStayNumbersWithAllTheirDigits() {
    Table table =
        Table.builder("", "a", "b", "c", "d", "e")
            .row(
                Cell.index(-0.123456789),
                Cell.text("-5"),
                Cell.number(Double.NaN),
                Cell.probability(1.23456789e-25),
                Cell.count(Long.MAX_VALUE))
            .build();
    assertEquals(
        "a,b,c,d,e\r\n-0.123456789,-5,,1.23456789E-25,9223372036854775807\r\n",
        TableText.csv(table));
  }

  @Test
  void quotesSeparatorsAndLineBreaksStayInTheirCell() {
    Table table =
        Table.builder("", "β", "b").textRow("say \"x\", then", "one\n=two\tthree").build();
    assertEquals(
        "\uFEFFβ,b\r\n\"say \"\"x\"\", then\",\"one\n=two\tthree\"\r\n", TableText.csv(table));
    assertEquals(
        "β\tb\r\n\"say \"\"x\"\", then\"\t\"one\n=two\tthree\"\r\n", TableText.tabSeparated(table));
  }

  @Test
  void aChartsDataHasUnitsGapsAndEverySeries() {
    double[] x = {1, 2};
    Chart chart =
        Chart.of("", Axis.linear("t", "mm"), Axis.logarithmic("Pf", ""))
            .with(Series.line("one", x, new double[] {0.5, Double.NaN}))
            .with(Series.line("two", x, new double[] {0, 0.25}));
    assertEquals("t (mm),one: Pf,two: Pf\r\n1,0.5,0\r\n2,,0.25\r\n", TableText.csv(chart.data()));
    Chart uneven = chart.with(Series.points("three", new double[] {7}, new double[] {1}));
    assertEquals("[three, 7, 1]", uneven.data().rows().get(4).toString());
  }
}
