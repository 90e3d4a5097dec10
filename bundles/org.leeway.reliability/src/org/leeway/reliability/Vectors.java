package org.leeway.reliability;

/** The few vector operations of the design-point search, on plain arrays for speed. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The length, which neither overflows nor underflows when g is badly scaled. */
  static double norm(double[] a) {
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

  static double distance(double[] a, double[] b) {
    return norm(plus(a, -1, b));
  }

  static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    addTo(product, factor, a);
    return product;
  }

  static double[] divided(double[] a, double divisor) {
    double[] quotient = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      quotient[i] = a[i] / divisor + 0.0; // Adding 0 keeps -0 out of reports.
    }
    return quotient;
  }

  /** Returns a + factor * b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  static void addTo(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
  }

  static double[] axis(int dimension, int index) {
    double[] axis = new double[dimension];
    axis[index] = 1;
    return axis;
  }
}
