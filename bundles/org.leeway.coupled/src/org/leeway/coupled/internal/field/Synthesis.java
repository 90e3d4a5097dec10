package org.leeway.coupled.internal.field;

/**
 * Sums harmonics into many real periodic series at once, by an inverse fast Fourier transform. Each
 * butterfly works along a whole row, which the JIT vectorises; Commons Math takes one series at a
 * time and is ten times slower for hundreds.
 */
public final class Synthesis {
  private final float[][] rows;

  /** So many series of a length that is a power of two, all zero. */
  public Synthesis(int length, int width) {
    rows = new float[length][width];
  }

  /**
   * Row 2k holds the real and row 2k + 1 the imaginary parts of harmonic k. The mean has no
   * imaginary part, so row 1 holds the amplitudes of the harmonic that alternates in sign.
   */
  float[][] spectrum() {
    return rows;
  }

  /** Adds the real part of (re + i im) exp(2 pi i harmonic n / length) to a series. */
  public void add(int harmonic, int series, double re, double im) {
    rows[2 * harmonic][series] += (float) re;
    rows[2 * harmonic + 1][series] += (float) im;
  }

  /** Gives {@code values[n][series]}, in place of the spectrum. */
  public float[][] transform() {
    int half = rows.length / 2;
    float[] cos = new float[half];
    float[] sin = new float[half];
    for (int k = 0; k < half; k++) {
      cos[k] = (float) StrictMath.cos(Math.PI * k / half);
      sin[k] = (float) StrictMath.sin(Math.PI * k / half);
    }
    // A real series is a complex one of half the length: even samples plus i times odd ones.
    for (int i = 0; i < rows[0].length; i++) {
      float mean = rows[0][i];
      rows[0][i] = mean + rows[1][i];
      rows[1][i] = mean - rows[1][i];
    }
    for (int k = 1; k <= half / 2; k++) {
      int j = half - k;
      fold(rows[2 * k], rows[2 * k + 1], rows[2 * j], rows[2 * j + 1], cos[k], sin[k]);
    }
    reverseBits(half);
    for (int span = 1; span < half; span *= 2) {
      for (int start = 0; start < half; start += 2 * span) {
        for (int k = 0; k < span; k++) {
          int a = 2 * (start + k);
          int b = a + 2 * span;
          int turn = k * (half / span);
          butterfly(rows[a], rows[a + 1], rows[b], rows[b + 1], cos[turn], sin[turn]);
        }
      }
    }
    return rows;
  }

  private void reverseBits(int half) {
    int shift = Integer.numberOfLeadingZeros(half) + 1;
    for (int k = 1; k < half; k++) {
      int j = Integer.reverse(k) >>> shift;
      for (int part = 0; j > k && part < 2; part++) {
        float[] held = rows[2 * k + part];
        rows[2 * k + part] = rows[2 * j + part];
        rows[2 * j + part] = held;
      }
    }
  }

  private static void fold(float[] ar, float[] ai, float[] br, float[] bi, float cos, float sin) {
    for (int i = 0; i < ar.length; i++) {
      float evenRe = 0.5f * (ar[i] + br[i]);
      float evenIm = 0.5f * (ai[i] - bi[i]);
      float re = 0.5f * (ar[i] - br[i]);
      float im = 0.5f * (ai[i] + bi[i]);
      float oddRe = re * cos - im * sin;
      float oddIm = re * sin + im * cos;
      ar[i] = evenRe - oddIm;
      ai[i] = evenIm + oddRe;
      br[i] = evenRe + oddIm;
      bi[i] = oddRe - evenIm;
    }
  }

  private static void butterfly(
      float[] ar, float[] ai, float[] br, float[] bi, float cos, float sin) {
    for (int i = 0; i < ar.length; i++) {
      float re = br[i] * cos - bi[i] * sin;
      float im = br[i] * sin + bi[i] * cos;
      float keptRe = ar[i];
      float keptIm = ai[i];
      br[i] = keptRe - re;
      bi[i] = keptIm - im;
      ar[i] = keptRe + re;
      ai[i] = keptIm + im;
    }
  }
}
