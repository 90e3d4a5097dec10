package org.leeway.chaos;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The orthonormal polynomials of one variable, in z = (x - centre) / scale, or in the same of ln x.
 * They follow b[k] p[k+1] = (z - a[k]) p[k] - b[k-1] p[k-1], from p[0] = 1.
 */
record Polynomials(boolean logarithmic, double centre, double scale, double[] a, double[] b) {
  int degree() {
    return a.length;
  }

  /** The values {@code p[degree][point]} at the first {@code count} of x. */
  double[][] values(double[] x, int count, int highest) {
    double[][] p = new double[highest + 1][count];
    double[] z = new double[count];
    for (int i = 0; i < count; i++) {
      z[i] = standardised(x[i]);
      p[0][i] = 1;
    }
    for (int k = 0; k < highest; k++) {
      double back = k == 0 ? 0 : b[k - 1];
      double[] before = p[Math.max(k - 1, 0)];
      for (int i = 0; i < count; i++) {
        p[k + 1][i] = ((z[i] - a[k]) * p[k][i] - back * before[i]) / b[k];
      }
    }
    return p;
  }

  /** The values at x for each degree, and then their derivatives by x. */
  double[][] valuesAndSlopes(double x) {
    double z = standardised(x);
    double zByX = logarithmic ? 1 / (scale * x) : 1 / scale;
    double[] p = new double[degree() + 1];
    double[] slope = new double[degree() + 1];
    p[0] = 1;
    for (int k = 0; k < degree(); k++) {
      double back = k == 0 ? 0 : b[k - 1];
      int before = Math.max(k - 1, 0);
      p[k + 1] = ((z - a[k]) * p[k] - back * p[before]) / b[k];
      slope[k + 1] = (zByX * p[k] + (z - a[k]) * slope[k] - back * slope[before]) / b[k];
    }
    return new double[][] {p, slope};
  }

  Polynomials upTo(int highest) {
    int kept = Math.min(highest, degree());
    return new Polynomials(
        logarithmic, centre, scale, Arrays.copyOf(a, kept), Arrays.copyOf(b, kept));
  }

  void write(DoubleStream.Builder out) {
    out.add(logarithmic ? 1 : 0).add(centre).add(scale).add(degree());
    Arrays.stream(a).forEach(out);
    Arrays.stream(b).forEach(out);
  }

  static Polynomials read(DoubleBuffer in) {
    boolean logarithmic = in.get() == 1;
    double centre = in.get();
    double scale = in.get();
    double[] a = new double[(int) in.get()];
    double[] b = new double[a.length];
    in.get(a).get(b);
    return new Polynomials(logarithmic, centre, scale, a, b);
  }

  private double standardised(double x) {
    return ((logarithmic ? StrictMath.log(x) : x) - centre) / scale;
  }
}
