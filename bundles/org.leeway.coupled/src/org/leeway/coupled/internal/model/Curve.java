package org.leeway.coupled.internal.model;

import java.util.Arrays;

/** A function that is linear between points and constant beyond them. Immutable. */
public final class Curve {
  private final double[] x;
  private final double[] y;

  private Curve(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /**
   * The curve through some points.
   *
   * @throws IllegalArgumentException if there is none, or x falls
   */
  public static Curve of(double[] x, double[] y) {
    if (x.length == 0 || x.length != y.length) {
      throw new IllegalArgumentException(x.length + " places have " + y.length + " values");
    }
    for (int i = 1; i < x.length; i++) {
      if (!(x[i] >= x[i - 1])) {
        throw new IllegalArgumentException(x[i] + " comes after " + x[i - 1]);
      }
    }
    return new Curve(x.clone(), y.clone());
  }

  /** The same value everywhere. */
  public static Curve constant(double value) {
    return new Curve(new double[] {0}, new double[] {value});
  }

  /** The value at a place. */
  public double at(double place) {
    int found = Arrays.binarySearch(x, place);
    if (found >= 0) {
      return y[found];
    }
    int above = -found - 1;
    if (above == 0 || above == x.length) {
      return y[above == 0 ? 0 : above - 1];
    }
    double share = (place - x[above - 1]) / (x[above] - x[above - 1]);
    return y[above - 1] + share * (y[above] - y[above - 1]);
  }
}
