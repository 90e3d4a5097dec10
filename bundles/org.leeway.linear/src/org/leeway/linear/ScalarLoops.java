package org.leeway.linear;

/** The loops in plain Java: the fallback, and the ends of arrays that fill no vector. */
final class ScalarLoops implements Loops {
  static final ScalarLoops INSTANCE = new ScalarLoops();

  /** Beyond this, exp(-x) is near the end of the normal numbers and counts as zero. */
  static final double NEGLIGIBLE = 700;

  /** Adding it rounds to an integer, which then stands in the low bits with the exponent's bias. */
  static final double ROUNDER = 0x1.8p52 + Double.MAX_EXPONENT;

  static final int MANTISSA_BITS = 52;
  static final double LOG2_E = 0x1.71547652b82fep0;

  /** The first bits of ln 2, so few that their multiples are exact, and the rest. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  // Taylor's coefficients 1 / k!. The first term left out is below an ulp for |r| < ln 2 / 2.
  static final double C2 = 1.0 / 2;
  static final double C3 = C2 / 3;
  static final double C4 = C3 / 4;
  static final double C5 = C4 / 5;
  static final double C6 = C5 / 6;
  static final double C7 = C6 / 7;
  static final double C8 = C7 / 8;
  static final double C9 = C8 / 9;
  static final double C10 = C9 / 10;
  static final double C11 = C10 / 11;
  static final double C12 = C11 / 12;
  static final double C13 = C12 / 13;

  private ScalarLoops() {}

  @Override
  public int tileWidth() {
    return 2;
  }

  @Override
  public void subtractTile(double[] a, double[] b, int depth, double[][] c, int row, int column) {
    double s00 = 0;
    double s01 = 0;
    double s10 = 0;
    double s11 = 0;
    double s20 = 0;
    double s21 = 0;
    double s30 = 0;
    double s31 = 0;
    for (int k = 0; k < depth; k++) {
      double left = b[2 * k];
      double right = b[2 * k + 1];
      s00 += left * a[TILE_HEIGHT * k];
      s01 += right * a[TILE_HEIGHT * k];
      s10 += left * a[TILE_HEIGHT * k + 1];
      s11 += right * a[TILE_HEIGHT * k + 1];
      s20 += left * a[TILE_HEIGHT * k + 2];
      s21 += right * a[TILE_HEIGHT * k + 2];
      s30 += left * a[TILE_HEIGHT * k + 3];
      s31 += right * a[TILE_HEIGHT * k + 3];
    }
    c[row][column] -= s00;
    c[row][column + 1] -= s01;
    c[row + 1][column] -= s10;
    c[row + 1][column + 1] -= s11;
    c[row + 2][column] -= s20;
    c[row + 2][column + 1] -= s21;
    c[row + 3][column] -= s30;
    c[row + 3][column + 1] -= s31;
  }

  /** Splits exp(-x) into 2^k exp(r), and sums the series of exp(r) in pairs of terms. */
  @Override
  public void decay(double[] x, int from, int to, double[] out) {
    for (int i = from; i < to; i++) {
      double rounded = x[i] * -LOG2_E + ROUNDER;
      double k = rounded - ROUNDER;
      double r = k * -LN2_HIGH - x[i] - k * LN2_LOW;
      double r2 = r * r;
      double r4 = r2 * r2;
      double low = (r * C5 + C4) * r2 + (r * C3 + C2);
      double middle = (r * C9 + C8) * r2 + (r * C7 + C6);
      double high = (r * C13 + C12) * r2 + (r * C11 + C10);
      double series = ((high * r4 + middle) * r4 + low) * r2 + r + 1;
      double power = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << MANTISSA_BITS);
      out[i] = x[i] > NEGLIGIBLE ? 0 : series * power;
    }
  }

  @Override
  public void distances(
      double[][] x, double[] centre, boolean squared, int from, int to, double[] out) {
    for (int i = from; i < to; i++) {
      out[i] = 0;
    }
    for (int k = 0; k < centre.length; k++) {
      double[] coordinate = x[k];
      double origin = centre[k];
      for (int i = from; i < to; i++) {
        double difference = coordinate[i] - origin;
        out[i] += difference * difference;
      }
    }
    for (int i = from; !squared && i < to; i++) {
      out[i] = Math.sqrt(out[i]);
    }
  }

  @Override
  public void addMultiple(double factor, double[] x, int from, int to, double[] sum) {
    for (int i = from; i < to; i++) {
      sum[i] += x[i] * factor;
    }
  }

  @Override
  public void weightedQuadratic(
      double[] coefficients, double[] x, double[] weights, int from, int to, double[] out) {
    double constant = coefficients[0];
    double linear = coefficients[1];
    double quadratic = coefficients[2];
    for (int i = from; i < to; i++) {
      out[i] = ((x[i] * quadratic + linear) * x[i] + constant) * weights[i];
    }
  }

  @Override
  public float largestSquare(float[] matrix, float[] block) {
    float largest = 0;
    for (int j = 0; j < NORM_BLOCK; j++) {
      float u = 0;
      float v = 0;
      float w = 0;
      for (int k = 0; k < matrix.length / 3; k++) {
        float x = block[k * NORM_BLOCK + j];
        u += x * matrix[3 * k];
        v += x * matrix[3 * k + 1];
        w += x * matrix[3 * k + 2];
      }
      largest = Math.max(largest, u * u + v * v + w * w);
    }
    return largest;
  }
}
