package org.leeway.ui.forms.internal.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.ui.forms.internal.fields.ComputedField;

class ColumnTest {
  @ParameterizedTest
  @CsvSource({
    "mm, 27 mm, 27", "mm, 0.027 m, 0.027 m", "mm, 27, 27 (no unit)", "mm, 0, 0",
    "mm, 3 * wall, 3 * wall", "%, 14 %, 14", "%, 14%, 14", "year, 50 years, 50",
    "deg, 0.5 rad, 0.5 rad", "1/s, 2 [1/s], 2", "'', 27 mm, 27 mm", "'', 27, 27"
  })
  void aNumberStandsAloneOnlyInTheUnitOfItsHeader(String unit, String text, String drawn) {
    Column column = new Column("Size", unit, 7, row -> new ComputedField("Size", "", text));
    assertEquals(drawn, column.underHeader(text));
  }
}
