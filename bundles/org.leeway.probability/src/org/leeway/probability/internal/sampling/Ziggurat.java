package org.leeway.probability.internal.sampling;

import java.util.Arrays;
import org.leeway.probability.RandomStream;

/**
 * An exact sampler for a log-concave density, after McFarland's modified ziggurat (2016).
 *
 * <p>Rectangles of area 1/1024 are stacked wholly under the density, so a point in one needs no
 * test. The three or so slots that are left without a rectangle stand for the rest of the area,
 * which {@link Remainder} samples. Tables and decisions use StrictMath only, so a seed gives the
 * same bits on every machine.
 */
public final class Ziggurat {
  private static final int SLOTS = 1024;
  private static final double AREA = 1.0 / SLOTS;

  /** Each rectangle is a little narrower than it could be, so that it surely fits. */
  private static final double HEADROOM = 1.001;

  private final double[] centres = new double[SLOTS];
  private final double[] steps = new double[SLOTS];
  private final int layers;
  private final Remainder remainder;

  private Ziggurat(LogConcave shape) {
    double[] left = new double[SLOTS];
    double[] right = new double[SLOTS];
    double[] top = new double[SLOTS];
    layers = stack(shape, left, right, top);
    for (int i = 0; i < layers; i++) {
      centres[i] = 0.5 * (left[i] + right[i]);
      steps[i] = (right[i] - left[i]) * 0x1p-54;
    }
    remainder = new Remainder(shape, left, right, Arrays.copyOf(top, layers));
  }

  /** The standard normal law. */
  public static Ziggurat normal() {
    return Normal.TABLE;
  }

  /** The Gumbel law of maxima with location 0 and scale 1. */
  public static Ziggurat gumbel() {
    return Gumbel.TABLE;
  }

  /** The exponential law with mean 1. */
  public static Ziggurat exponential() {
    return Exponential.TABLE;
  }

  /** One sample. */
  public double next(RandomStream stream) {
    long bits = stream.nextLong();
    int slot = (int) bits & (SLOTS - 1);
    return slot < layers ? centres[slot] + steps[slot] * (bits >> 10) : remainder.next(stream);
  }

  /** Fills {@code out} with samples of {@code location + scale * X}. */
  public void fill(RandomStream stream, double[] out, int count, double location, double scale) {
    for (int i = 0; i < count; i++) {
      out[i] = location + scale * next(stream);
    }
  }

  /** Stacks rectangles until no more fit, and returns their number. */
  private static int stack(LogConcave shape, double[] left, double[] right, double[] top) {
    double peak = shape.density(0);
    double floor = 0;
    double height = AREA / 100;
    double from = shape.hasLeftTail() ? -3 : 0;
    double to = 3;
    for (int layer = 0; ; layer++) {
      double ceiling;
      do {
        ceiling = floor + HEADROOM * HEADROOM * height;
        if (ceiling >= peak) {
          return layer;
        }
        double logCeiling = StrictMath.log(ceiling);
        from = shape.hasLeftTail() ? shape.crossing(logCeiling, from) : 0;
        to = shape.crossing(logCeiling, to);
        height = AREA / (to - from);
      } while (floor + HEADROOM * height > ceiling);
      floor += height;
      left[layer] = from;
      right[layer] = to;
      top[layer] = floor;
    }
  }

  // Holders, so that a table is built when it is first needed.
  private static final class Normal {
    static final Ziggurat TABLE = new Ziggurat(LogConcave.NORMAL);
  }

  private static final class Gumbel {
    static final Ziggurat TABLE = new Ziggurat(LogConcave.GUMBEL);
  }

  private static final class Exponential {
    static final Ziggurat TABLE = new Ziggurat(LogConcave.EXPONENTIAL);
  }
}
