package org.leeway.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;

class NeuralExtremesTest {
  private static NeuralExtremes solve(ShortTermLaw law) {
    RandomStream stream = RandomStream.of(1, 0);
    double[][] x = new double[2][4000];
    stream.fillNormal(x[0], 4000, 0, 1.5);
    stream.fillNormal(x[1], 4000, 0, 1.5);
    double[] maxima = Arrays.stream(x[0]).map(a -> 10 + 2 * a + Plane.gumbel(stream)).toArray();
    return NeuralExtremes.solve(
        Plane.problem(),
        new NeuralExtremes.Training(x, maxima, law, 6, 1),
        Workers.SERIAL,
        Progress.NONE);
  }

  @Test
  void theRightOutputLawGivesTheReturnValue() {
    NeuralExtremes found = solve(ShortTermLaw.GUMBEL);
    assertEquals(1, found.law().annual().level(0.02) / Plane.level(0.02), 0.04);
    assertTrue(found.tail().stream().noneMatch(count -> count.isTooMany() || count.isTooFew()));
  }

  @Test
  void theGaussianOutputIsTooLowAndItsCheckSaysSo() {
    NeuralExtremes found = solve(ShortTermLaw.NORMAL);
    assertTrue(found.law().annual().level(0.02) < 0.9 * Plane.level(0.02));
    assertTrue(found.tail().stream().anyMatch(NeuralExtremes.TailCount::isTooMany));
  }

  @Test
  void theGradientIsThatOfTheOutputs() {
    Layers layers = new Layers(2, 3);
    double[] weights = layers.initial(RandomStream.of(1, 0));
    double[][] z = {{0.3}, {-1.2}};
    double[] before = layers.forward(weights, z, 0).clone();
    double[] gradient = new double[weights.length];
    layers.backward(weights, 2, -3, gradient);
    for (int i = 0; i < weights.length; i++) {
      double[] moved = weights.clone();
      moved[i] += 1e-7;
      double[] after = layers.forward(moved, z, 0);
      assertEquals(
          (2 * (after[0] - before[0]) - 3 * (after[1] - before[1])) / 1e-7, gradient[i], 1e-6);
    }
  }
}
