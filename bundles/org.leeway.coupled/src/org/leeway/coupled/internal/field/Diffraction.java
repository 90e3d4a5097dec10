package org.leeway.coupled.internal.field;

/** How a deep vertical cylinder scatters waves; x is the wave number times its radius. */
public final class Diffraction {
  private static final double EULER = 0.5772156649015329;

  /** Above this the power series lose too many digits. */
  private static final double SERIES_LIMIT = 20;

  private Diffraction() {}

  /**
   * MacCamy and Fuchs's force over the inertia term of Morison's equation with Cm = 2, as a complex
   * factor on exp(i omega t).
   */
  public static double[] inertiaFactor(double x) {
    double[] b = bessel(x);
    double j = b[0] - b[1] / x;
    double y = b[2] - b[3] / x;
    double scale = 2 / (Math.PI * x * x * (j * j + y * y));
    return new double[] {scale * y, -scale * j};
  }

  /** Havelock's mean drift force in deep water, over rho g radius amplitude^2. */
  public static double drift(double x) {
    double[] b = bessel(x);
    double j = b[0];
    double y = b[2];
    double nextJ = b[1];
    double nextY = b[3];
    double slope = nextJ * nextJ + nextY * nextY;
    double sum = 0;
    for (int n = 0; n < x + 6; n++) {
      double slopeJ = j - (n + 1) / x * nextJ;
      double slopeY = y - (n + 1) / x * nextY;
      double nextSlope = slopeJ * slopeJ + slopeY * slopeY;
      double factor = 1 - n * (n + 1) / (x * x);
      sum += factor * factor / (slope * nextSlope);
      slope = nextSlope;
      j = nextJ;
      y = nextY;
      nextJ = (n + 1) / x * j - slopeJ;
      nextY = (n + 1) / x * y - slopeY;
    }
    return 4 / (Math.PI * Math.PI * x * x * x) * sum;
  }

  /** J0, J1, Y0 and Y1; Commons Math has no Y. */
  private static double[] bessel(double x) {
    if (x > SERIES_LIMIT) {
      double size = Math.sqrt(2 / (Math.PI * x));
      double zero = x - Math.PI / 4 - 1 / (8 * x);
      double one = x - 3 * Math.PI / 4 + 3 / (8 * x);
      return new double[] {
        size * StrictMath.cos(zero), size * StrictMath.cos(one),
        size * StrictMath.sin(zero), size * StrictMath.sin(one)
      };
    }
    double[] sums = new double[4];
    double term = 1;
    double digamma = StrictMath.log(x / 2) + EULER;
    for (int k = 0; k < 10 + 2 * x; k++) {
      double odd = term * x / (2 * (k + 1));
      sums[0] += term;
      sums[1] += odd;
      sums[2] += term * digamma;
      sums[3] += odd * (digamma - 0.5 / (k + 1));
      term *= -x * x / (4.0 * (k + 1) * (k + 1));
      digamma -= 1.0 / (k + 1);
    }
    sums[2] *= 2 / Math.PI;
    sums[3] = 2 / Math.PI * (sums[3] - 1 / x);
    return sums;
  }
}
