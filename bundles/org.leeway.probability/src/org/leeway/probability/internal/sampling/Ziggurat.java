package org.leeway.probability.internal.sampling;

import java.util.Arrays;

/**
 * An exact sampler for a log-concave density, after McFarland's modified ziggurat (2016).
 *
 * <p>Rectangles of area 1/1024 are stacked wholly under the density, so a point in one needs no
 * test. The three or so slots that are left without a rectangle stand for the rest of the area,
 * which {@link Remainder} samples. Tables and decisions use StrictMath only, so a seed gives the
 * same bits on every machine.
 */
public final class Ziggurat {
  static final int SLOTS = 1024;
  private static final int SHORTEST_ROUND = Lanes.COUNT / 4;
  private static final double AREA = 1.0 / SLOTS;

  /** Each rectangle is a little narrower than it could be, so that it surely fits. */
  private static final double HEADROOM = 1.001;

  // Each ziggurat writes its own part of these once, when it is made. They are shared since the
  // hot loop is four times as fast on arrays whose address and length the compiler knows.
  private static final int TABLE_SIZE = 4 * SLOTS;
  private static final double[] CENTRES = new double[TABLE_SIZE];
  private static final double[] STEPS = new double[TABLE_SIZE];

  private final int firstSlot;
  final int layers;
  final Remainder remainder;

  private Ziggurat(LogConcave shape) {
    double[] left = new double[SLOTS];
    double[] right = new double[SLOTS];
    double[] top = new double[SLOTS];
    layers = stack(shape, left, right, top);
    firstSlot = shape.ordinal() * SLOTS;
    for (int i = 0; i < layers; i++) {
      CENTRES[firstSlot + i] = 0.5 * (left[i] + right[i]);
      STEPS[firstSlot + i] = (right[i] - left[i]) * 0x1p-64;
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
  public double next(Lanes lanes) {
    long bits = lanes.next();
    int slot = slot(bits, firstSlot);
    return slot - firstSlot < layers ? CENTRES[slot] + STEPS[slot] * bits : remainder.next(lanes);
  }

  /** The low ten bits, which are below the last digit of the place across the rectangle. */
  private static int slot(long bits, int first) {
    // The second mask changes nothing, but spares the checks of array bounds.
    return ((int) bits & (SLOTS - 1) | first) & (TABLE_SIZE - 1);
  }

  /** Fills {@code out} with samples of {@code location + scale * X}. */
  public void fill(Lanes lanes, double[] out, int count, double location, double scale) {
    int done = 0;
    while (count - done >= SHORTEST_ROUND) {
      int length = Math.min(count - done, Lanes.COUNT);
      long[] bits = lanes.nextRound();
      fillFromRectangles(bits, firstSlot, out, done, length);
      for (int i = nextMiss(bits, layers, 0, length);
          i < length;
          i = nextMiss(bits, layers, i + 1, length)) {
        out[done + i] = remainder.next(lanes);
      }
      done += length;
    }
    while (done < count) {
      out[done++] = next(lanes);
    }
    stretch(out, count, location, scale);
  }

  private static void stretch(double[] values, int count, double location, double scale) {
    for (int i = 0; i < count; i++) {
      values[i] = location + scale * values[i];
    }
  }

  /** The hot loop. A branch in it would make its speed hang on the whims of the compiler. */
  private static void fillFromRectangles(
      long[] bits, int first, double[] out, int start, int length) {
    for (int i = 0; i < length; i++) {
      long word = bits[i];
      int slot = slot(word, first);
      out[start + i] = CENTRES[slot] + STEPS[slot] * word;
    }
  }

  /** The first place from {@code from} on whose slot has no rectangle, or else the length. */
  private static int nextMiss(long[] bits, int layers, int from, int length) {
    for (int i = from; i < length; i++) {
      if (((int) bits[i] & (SLOTS - 1)) >= layers) {
        return i;
      }
    }
    return length;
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
