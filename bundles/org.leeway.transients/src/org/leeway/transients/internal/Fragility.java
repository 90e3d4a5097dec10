package org.leeway.transients.internal;

import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;

/** The chance that a resistance lies below a load that is itself normal. */
final class Fragility {
  private static final double LOWEST = -16;
  private static final double STEP = 0.5;
  private static final int STEPS = 48;

  /** Keeps every chance above 1e-150, so that its square does not underflow. */
  private static final double MOST_INDEX = 26;

  private final Distribution resistance;
  private final double[] table;

  Fragility(Distribution resistance) {
    this.resistance = resistance;
    table =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(k -> resistance.fromStandardNormal(LOWEST + k * STEP))
            .toArray();
  }

  /** Exactly, for a known load. */
  double at(double load) {
    return resistance.cdf(load);
  }

  /** To first order: from the distance to the line along which the two are equal. */
  double at(double mean, double sd) {
    double least = MOST_INDEX * MOST_INDEX;
    for (int k = 0; k < STEPS; k++) {
      double start = LOWEST + k * STEP;
      double gap = (table[k] - mean) / sd;
      double rise = (table[k + 1] - table[k]) / sd;
      double along =
          Math.max(0, Math.min(1, -(start * STEP + gap * rise) / (STEP * STEP + rise * rise)));
      double own = start + along * STEP;
      double other = gap + along * rise;
      least = Math.min(least, own * own + other * other);
    }
    return StandardNormal.survival(
        Math.copySign(Math.sqrt(least), table[(int) (-LOWEST / STEP)] - mean));
  }
}
