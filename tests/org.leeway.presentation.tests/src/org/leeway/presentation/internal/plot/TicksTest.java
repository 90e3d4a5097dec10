package org.leeway.presentation.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.presentation.internal.plot.Ticks.Tick;

class TicksTest {
  private static List<Tick> labelled(List<Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
  }

  private static String labels(List<Tick> ticks) {
    return labelled(ticks).stream().map(Tick::label).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "1e-5, 1e-1, 1e-5 1e-4 1e-3 1e-2 1e-1",
    "1e-25, 1, 1e-24 1e-20 1e-16 1e-12 1e-8 1e-4 1",
    "1e-4, 1e-3, 1e-4 2e-4 5e-4 1e-3",
    "0.5, 1000, 1 10 100 1000",
    "7.9e-4, 8.3e-4, 7.9e-4 8e-4 8.1e-4 8.2e-4 8.3e-4"
  })
  void logarithmicAxesHaveCleanLabels(double lower, double upper, String expected) {
    assertEquals(expected, labels(Ticks.logarithmic(lower, upper, 8)));
  }

  @Test
  void linearAxesHaveRoundLabels() {
    assertEquals("-0.2 -0.1 0.0 0.1 0.2 0.3", labels(Ticks.linear(-0.25, 0.3, 6, false)));
    assertEquals("0 1 2", labels(Ticks.linear(-0.1, 2.1, 10, true)));
    assertEquals("0 1e8 2e8 3e8", labels(Ticks.linear(0, 3.55e8, 5, false)));
  }

  @Test
  void anyRangeGetsLabelsThatSayWhereTheyStand() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double lower = Math.pow(10, random.nextDouble(-30, 10));
      double upper = lower * Math.pow(10, Math.pow(10, random.nextDouble(-7, 1.5)));
      int most = random.nextInt(3, 15);
      for (List<Tick> ticks :
          List.of(Ticks.logarithmic(lower, upper, most), Ticks.linear(lower, upper, most, false))) {
        assertTrue(
            labelled(ticks).size() >= 2 && labelled(ticks).size() <= most + 3,
            lower + " to " + upper + " in " + most + ": " + labels(ticks));
        labelled(ticks)
            .forEach(tick -> assertEquals(tick.value(), Double.parseDouble(tick.label())));
      }
    }
  }
}
