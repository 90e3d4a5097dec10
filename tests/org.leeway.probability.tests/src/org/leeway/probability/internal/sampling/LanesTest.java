package org.leeway.probability.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.junit.jupiter.api.Test;
import org.leeway.probability.RandomStream;

class LanesTest {
  @Test
  void eachLaneIsTheGeneratorOfCommonsRng() {
    Lanes lanes = new Lanes(42, 123_456_789_012L);
    L64X128Mix[] expected = new L64X128Mix[Lanes.COUNT];
    Arrays.setAll(
        expected,
        i ->
            new L64X128Mix(
                lanes.increment(i), lanes.congruential[i], lanes.shiftLow[i], lanes.shiftHigh[i]));
    // Enough rounds for the compiled, vectorised loops to take over from the interpreter.
    for (int round = 0; round < 30_000; round++) {
      for (L64X128Mix lane : expected) {
        assertEquals(lane.nextLong(), lanes.next());
      }
    }
  }

  @Test
  void noTwoLanesOfAnyBlocksShareACycle() {
    Set<Long> increments = new HashSet<>();
    for (long block :
        new long[] {0, 1, 2, 1L << 32, Lanes.BLOCK_LIMIT / 2, Lanes.BLOCK_LIMIT - 1}) {
      Lanes lanes = new Lanes(1, block);
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        assertEquals(1, lanes.increment(lane) & 1);
        assertTrue(increments.add(lanes.increment(lane)));
      }
    }
    assertThrows(IllegalArgumentException.class, () -> RandomStream.of(1, -1));
    assertThrows(IllegalArgumentException.class, () -> RandomStream.of(1, 1L << 55));
  }

  @Test
  void neighbouringSeedsBlocksAndLanesAreUnrelated() {
    int count = 4000;
    long[] agreeing = new long[4];
    for (int k = 0; k < count; k++) {
      long[] first = new Lanes(k, k).nextRound();
      long[] nextSeed = new Lanes(k + 1, k).nextRound();
      long[] nextBlock = new Lanes(k, k + 1).nextRound();
      long[] crosswise = new Lanes(k + 1, Math.abs(k - 1)).nextRound();
      for (int i = 0; i < Lanes.COUNT; i++) {
        agreeing[0] += Long.bitCount(first[i] ^ nextSeed[i]);
        agreeing[1] += Long.bitCount(first[i] ^ nextBlock[i]);
        agreeing[2] += Long.bitCount(first[i] ^ crosswise[i]);
        agreeing[3] += Long.bitCount(first[i] ^ first[(i + 1) % Lanes.COUNT]);
      }
    }
    double bits = 64.0 * count * Lanes.COUNT;
    for (long sum : agreeing) {
      assertEquals(bits / 2, sum, 4 * Math.sqrt(bits / 4));
    }
  }
}
