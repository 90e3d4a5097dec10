package org.leeway.fatigue;

import java.util.Arrays;

/**
 * Three-point rainflow counting after ASTM E1049, with no bins. A run of equal values is one point,
 * and the first and last points are reversals.
 */
public final class Rainflow {
  private Rainflow() {}

  /**
   * Counts the cycles of a signal, which is left as it is.
   *
   * @throws IllegalArgumentException if a value is not finite
   */
  public static Cycles count(double[] signal, Residue residue) {
    for (int i = 0; i < signal.length; i++) {
      if (!Double.isFinite(signal[i])) {
        throw new IllegalArgumentException("Value " + (i + 1) + " is " + signal[i]);
      }
    }
    boolean repeats = residue == Residue.REPEAT && signal.length > 0;
    double[] points = repeats ? fromPeakToPeak(signal) : signal.clone();
    return close(points, keepReversals(points), repeats);
  }

  private static double[] fromPeakToPeak(double[] signal) {
    int peak = 0;
    for (int i = 1; i < signal.length; i++) {
      if (signal[i] > signal[peak]) {
        peak = i;
      }
    }
    double[] turned = new double[signal.length + 1];
    System.arraycopy(signal, peak, turned, 0, signal.length - peak);
    System.arraycopy(signal, 0, turned, signal.length - peak, peak + 1);
    return turned;
  }

  /** Moves the reversals to the front, and returns their number. */
  private static int keepReversals(double[] points) {
    if (points.length == 0) {
      return 0;
    }
    int last = 0;
    int direction = -1;
    double previous = points[0];
    for (int i = 1; i < points.length; i++) {
      double value = points[i];
      if (value != previous) {
        // Arithmetic on the sign bit: in a noisy signal a branch here is mispredicted half the
        // time.
        int falling = (int) (Double.doubleToRawLongBits(value - previous) >>> (Long.SIZE - 1));
        last += direction < 0 ? 1 : falling ^ direction;
        points[last] = value;
        direction = falling;
        previous = value;
      }
    }
    return last + 1;
  }

  /** The stack grows over the reversals that are used up, and ends as the residue. */
  private static Cycles close(double[] stack, int reversals, boolean repeats) {
    double[] ends = new double[reversals];
    int filled = 0;
    int start = 0;
    int size = 0;
    for (int i = 0; i < reversals; i++) {
      double next = stack[i];
      while (size - start >= 2) {
        double from = stack[size - 2];
        double to = stack[size - 1];
        if (Math.abs(next - to) < Math.abs(to - from)) {
          break;
        }
        if (size - start == 2 && !repeats) {
          start++;
        } else {
          ends[filled++] = from;
          ends[filled++] = to;
          size -= 2;
        }
      }
      stack[size++] = next;
    }
    return new Cycles(ends, filled / 2, Arrays.copyOf(stack, size));
  }
}
