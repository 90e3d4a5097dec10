package org.leeway.coupled.internal.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.leeway.probability.RandomStream;

class SynthesisTest {
  @Test
  void givesTheSumOfItsHarmonics() {
    int length = 64;
    RandomStream random = RandomStream.of(1, 0);
    Synthesis synthesis = new Synthesis(length, 2);
    double[] expected = new double[length];
    for (int k = 1; k < length / 2; k++) {
      double re = random.nextStandardNormal();
      double im = random.nextStandardNormal();
      synthesis.add(k, 1, re, im);
      for (int n = 0; n < length; n++) {
        double angle = 2 * Math.PI * k * n / length;
        expected[n] += re * Math.cos(angle) - im * Math.sin(angle);
      }
    }
    synthesis.add(0, 0, 3, 2);

    float[][] values = synthesis.transform();

    for (int n = 0; n < length; n++) {
      assertEquals(expected[n], values[n][1], 1e-5);
      assertEquals(n % 2 == 0 ? 5 : 1, values[n][0], 1e-5, "the mean and the alternating part");
    }
  }
}
