package org.leeway.coupled.internal.model;

/** A change of the wind speed, the same over the whole rotor. */
@FunctionalInterface
public interface Gust {
  /** No change. */
  Gust NONE = time -> 0;

  /** What is added to the wind speed at a time, which counts from the end of the start-up. */
  double speed(double time);

  /** The extreme operating gust of IEC 61400-1: -0.37 V sin(3 pi t / T) (1 - cos(2 pi t / T)). */
  static Gust operating(double start, double magnitude, double duration) {
    return time -> {
      double angle = Math.PI * (time - start) / duration;
      return angle <= 0 || angle >= Math.PI
          ? 0
          : -0.37 * magnitude * StrictMath.sin(3 * angle) * (1 - StrictMath.cos(2 * angle));
    };
  }

  /** A lasting change by (rise / 2) (1 + tanh(pi (t - middle) / riseTime)). */
  static Gust tanh(double middle, double rise, double riseTime) {
    return time -> 0.5 * rise * (1 + StrictMath.tanh(Math.PI * (time - middle) / riseTime));
  }

  /** Both gusts together. */
  default Gust plus(Gust other) {
    return time -> speed(time) + other.speed(time);
  }
}
