package org.leeway.step;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.units.Unit;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1.35, 1.35",
    "-1200, -1200",
    "2.1e11, 2.1e11",
    "0.00099999999, 0.001",
    "1.23456789e-7, 1.23457e-7",
    "NaN, n/a"
  })
  void numbers(double value, String text) {
    assertEquals(text, NumberText.of(value));
  }

  @ParameterizedTest
  @CsvSource({"6.30381e-4, 6.304e-4", "8.18e-4, 8.180e-4", "1e-25, 1.000e-25", "0.841345, 0.8413"})
  void probabilities(double value, String text) {
    assertEquals(text, NumberText.probability(value));
  }

  @Test
  void quantities() {
    assertEquals("27 mm", NumberText.of(0.027, Unit.parse("mm")));
  }
}
