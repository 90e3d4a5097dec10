package org.leeway.fatigue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.testing.Shared;

/** Expected values: the example of ASTM E1049, and counts by rainflow 3.0.1 and fatpack 0.7.8. */
class RainflowTest {
  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "3 -3 3 -3 3, HALF, '{6.0=2.0}'",
    "-2 1 -3 5 -1 3 -4 4 -2, HALF, '{3.0=0.5, 4.0=1.5, 6.0=0.5, 8.0=1.0, 9.0=0.5}'",
    "0 10 4 6 2, HALF, '{2.0=1.0, 8.0=0.5, 10.0=0.5}'",
    "0 10 4 6 2, REPEAT, '{2.0=1.0, 10.0=1.0}'",
    "7 7 7, HALF, {}",
    "7 7 7, REPEAT, {}",
    "7, HALF, {}",
    "2 4 7, HALF, '{5.0=0.5}'",
    "0 2 2 2 -1 -1 3, HALF, '{2.0=0.5, 3.0=0.5, 4.0=0.5}'"
  })
  void endsPlateausAndResiduesAreCounted(String signal, Residue rule, String counts) {
    assertEquals(counts, Rainflow.count(numbers(signal), rule).countsByRange().toString());
  }

  @Test
  void theAstmExampleHasItsMeansAndEquivalentRanges() {
    Cycles cycles = Rainflow.count(numbers("-2 1 -3 5 -1 3 -4 4 -2"), Residue.HALF);
    assertArrayEquals(
        numbers("1 -0.5 -1 1 0.5 0 1"),
        IntStream.range(0, cycles.size()).mapToDouble(cycles::mean).toArray());
    assertEquals(10.303998, cycles.equivalentRange(3, 1), 1e-6);
    assertEquals(9.587411, cycles.equivalentRange(4, 1), 1e-6);
    assertEquals(9.253257, cycles.equivalentRange(5, 1), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "HALF, 345, 37.30390120, 48.29642649, 58.20097205",
    "REPEAT, 340, 37.44626553, 48.55198875, 58.58300231"
  })
  void theReferenceSignalIsReproduced(
      Residue rule, int entries, double third, double fourth, double fifth) throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("reference/rainflow-signal.csv"));
    Cycles cycles =
        Rainflow.count(lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray(), rule);
    assertEquals(entries, cycles.size());
    assertEquals(340, cycles.total());
    assertEquals(175.5, cycles.countsByRange().lastKey());
    assertEquals(third, cycles.equivalentRange(3, 1000), 1e-8);
    assertEquals(fourth, cycles.equivalentRange(4, 1000), 1e-8);
    assertEquals(fifth, cycles.equivalentRange(5, 1000), 1e-8);
  }

  @Test
  void theRangesAddUpToThePathOfAnySignal() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] signal = random.ints(1 + random.nextInt(40), -4, 5).asDoubleStream().toArray();
      double path = 0;
      for (int i = 1; i < signal.length; i++) {
        path += Math.abs(signal[i] - signal[i - 1]);
      }
      double closing = Math.abs(signal[0] - signal[signal.length - 1]);
      assertEquals(path, Rainflow.count(signal, Residue.HALF).equivalentRange(1, 0.5), 1e-9);
      assertEquals(
          path + closing, Rainflow.count(signal, Residue.REPEAT).equivalentRange(1, 0.5), 1e-9);
    }
  }

  @Test
  void extremeSignalsGiveANumberOrAreRefused() {
    assertEquals(0, Rainflow.count(new double[0], Residue.REPEAT).equivalentRange(4, 1));
    assertEquals(1e200, Rainflow.count(numbers("0 1e200 0"), Residue.HALF).equivalentRange(12, 1));
    assertThrows(
        IllegalArgumentException.class, () -> Rainflow.count(numbers("0 NaN 1"), Residue.HALF));
  }

  @Test
  void constantCyclesHaveTheirClosedForms() {
    double[] few = IntStream.rangeClosed(0, 600).mapToDouble(i -> i % 2 * 10).toArray();
    assertEquals(8.408964, Rainflow.count(few, Residue.HALF).equivalentRange(4, 600), 1e-6);
    assertEquals(7.071068, Rainflow.count(few, Residue.HALF).equivalentRange(4, 1200), 1e-6);
    double[] many = IntStream.rangeClosed(0, 200_000).mapToDouble(i -> i % 2 * 1e8).toArray();
    assertEquals(
        0.1, Rainflow.count(many, Residue.HALF).damage(SnCurve.ofLogAAndSlope(12, 3)), 1e-10);
  }
}
