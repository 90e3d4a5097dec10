package org.leeway.linear;

/** Operations on the elements of arrays from index {@code from} up to, but without, {@code to}. */
public final class Elementwise {
  private Elementwise() {}

  /** Whether the Vector API is in use. It changes the speed only. */
  public static boolean isVectorised() {
    return !(Loops.BEST instanceof ScalarLoops);
  }

  /**
   * Writes exp(-x) to within two ulps, for x from -700 on. Above 700 it is 0. The arrays may be the
   * same.
   */
  public static void decay(double[] x, int from, int to, double[] out) {
    Loops.BEST.decay(x, from, to, out);
  }

  /** Writes the squared distance of each point of {@code x[coordinate][point]} from a centre. */
  public static void squaredDistances(
      double[][] x, double[] centre, int from, int to, double[] out) {
    Loops.BEST.distances(x, centre, true, from, to, out);
  }

  /** Writes the distance of each point of {@code x[coordinate][point]} from a centre. */
  public static void distances(double[][] x, double[] centre, int from, int to, double[] out) {
    Loops.BEST.distances(x, centre, false, from, to, out);
  }

  /** Adds {@code factor * x} to {@code sum}. */
  public static void addMultiple(double factor, double[] x, int from, int to, double[] sum) {
    Loops.BEST.addMultiple(factor, x, from, to, sum);
  }

  /** Writes (c[0] + c[1] x + c[2] x&sup2;) times the weights. The arrays may be the same. */
  public static void weightedQuadratic(
      double[] c, double[] x, double[] weights, int from, int to, double[] out) {
    Loops.BEST.weightedQuadratic(c, x, weights, from, to, out);
  }

  /** Multiplies {@code x} by a factor. */
  public static void scale(double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] *= factor;
    }
  }

  /** The sum of the products. */
  public static double dot(double[] a, double[] b, int from, int to) {
    // Four sums, since one would wait for each addition.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
