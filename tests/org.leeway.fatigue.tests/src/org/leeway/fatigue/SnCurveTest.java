package org.leeway.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnCurveTest {
  @ParameterizedTest
  @CsvSource({"20e6, 1.41685e8", "50e6, 1.45085e6", "100e6, 1.56273e5"})
  void concentrationAndThicknessMultiplyTheRange(double range, double cycles) {
    SnCurve curve = DnvClass.E.curve("cathodic", 0.067).withConcentration(1.13);
    assertEquals(cycles, curve.endurance(range), 5e-6 * cycles);
  }

  /** The ranges at 1e7 cycles, which the standard tabulates beside log a. */
  @ParameterizedTest
  @CsvSource({
    "B1, 106.97", "B2, 93.59", "C, 73.10", "C1, 65.50", "C2, 58.48", "D, 52.63", "E, 46.78",
    "F, 41.52", "F1, 36.84", "F3, 32.75", "G, 29.24", "W1, 26.32", "W2, 23.39", "W3, 21.05"
  })
  void everyClassMeetsItsFatigueLimitAndHasNoJump(DnvClass detail, double limit) {
    for (String exposure : List.of("air", "cathodic")) {
      SnCurve curve = detail.curve(exposure, 0.01);
      assertEquals(1e7, curve.endurance(limit * 1e6), 4e4);
      for (double range = 20e6; range < 300e6; range *= 1.001) {
        assertEquals(1.004, curve.endurance(range) / curve.endurance(1.001 * range), 0.005);
      }
    }
    // Where both have the slope 3, free corrosion leaves a third of the life in air.
    if (detail.compareTo(DnvClass.C) >= 0) {
      assertEquals(1e7 / 3, detail.curve("corrosion", 0.01).endurance(limit * 1e6), 2e4);
    }
  }

  @Test
  void corrosionRaisesTheThicknessExponentOfTheGroundClasses() {
    double thin = DnvClass.C.curve("corrosion", 0.025).endurance(1e8);
    assertEquals(Math.pow(10, 6.115), thin, 1e-3);
    assertEquals(
        thin / Math.pow(2, 0.45), DnvClass.C.curve("corrosion", 0.05).endurance(1e8), 1e-3);
  }
}
