package org.leeway.reliability.internal;

/** The few vector operations of the solvers, on plain arrays for speed. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The length, which neither overflows nor underflows when g is badly scaled. */
  public static double norm(double[] a) {
    double squares = dot(a, a);
    if (squares > 1e-280 && squares < 1e280) {
      return Math.sqrt(squares);
    }
    double largest = 0;
    for (double component : a) {
      largest = Math.max(largest, Math.abs(component));
    }
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double[] scaled = divided(a, largest);
    return largest * Math.sqrt(dot(scaled, scaled));
  }

  public static double distance(double[] a, double[] b) {
    return norm(plus(a, -1, b));
  }

  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    addTo(product, factor, a);
    return product;
  }

  public static double[] divided(double[] a, double divisor) {
    double[] quotient = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      quotient[i] = a[i] / divisor + 0.0; // Adding 0 keeps -0 out of reports.
    }
    return quotient;
  }

  /** Returns a + factor * b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  public static void addTo(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
  }

  public static double[] axis(int dimension, int index) {
    double[] axis = new double[dimension];
    axis[index] = 1;
    return axis;
  }
}
