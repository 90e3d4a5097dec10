package org.leeway.outcrossing.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * A mode of a structure. Its response is in the unit of its load, which it equals when that is
 * steady.
 *
 * @param frequency the natural frequency in hertz
 * @param damping the share of critical damping
 * @param load the load, of the wind's speed and then of its mean
 */
public record Oscillator(double frequency, double damping, DoubleBinaryOperator load) {
  /** Lighter damping remembers so long a wind that its expansion takes minutes. */
  public static final double LEAST_DAMPING = 0.02;

  private static final int STEPS_A_PERIOD = 12;

  /** The memory lasts until a free swing has fallen by e to this power. */
  private static final double DECAY = 6;

  private static final int LEAST_STEPS = 60;

  /** Checks the numbers. */
  public Oscillator {
    if (!(frequency > 0 && damping >= LEAST_DAMPING && damping < 1)) {
      throw new IllegalArgumentException("It needs a frequency, and damping from 2 % to below 1");
    }
  }

  /** The time step in seconds. */
  double step() {
    return 1 / (STEPS_A_PERIOD * frequency);
  }

  /** The wind is cut off at this frequency, three times the natural one. */
  double highestFrequency() {
    return 1 / (4 * step());
  }

  /** The weight in the response of the load so many steps ago. */
  double[] memory() {
    double turn = 2 * Math.PI / STEPS_A_PERIOD;
    double root = Math.sqrt(1 - damping * damping);
    double[] weights = new double[Math.max(LEAST_STEPS, (int) Math.ceil(DECAY / (damping * turn)))];
    Arrays.setAll(
        weights, k -> turn / root * Math.exp(-damping * turn * k) * Math.sin(root * turn * k));
    // Euler and Maclaurin's end term makes the trapezoid rule of fourth order.
    weights[0] = turn * turn / 12;
    weights[weights.length - 1] += 1 - Arrays.stream(weights).sum();
    return weights;
  }
}
