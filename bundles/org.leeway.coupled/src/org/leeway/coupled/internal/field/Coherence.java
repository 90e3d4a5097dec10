package org.leeway.coupled.internal.field;

import static org.leeway.coupled.internal.field.WindField.RINGS;
import static org.leeway.coupled.internal.field.WindField.SPOKES;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leeway.linear.Cholesky;

/**
 * Factors of the coherence exp(-decay * distance) on the polar grid of unit radius. It depends on
 * distance alone, so the harmonics round the rotor are independent of each other, and one small
 * matrix for each takes the place of one for all points.
 */
final class Coherence {
  /** Decays are rounded to steps of 3 %. */
  private static final double STEP = 0.03;

  /** Beyond this, even the nearest points are independent. */
  private static final double FASTEST = 300;

  private static final Map<Long, double[][][]> FACTORS = new ConcurrentHashMap<>();

  private Coherence() {}

  /**
   * The upper triangles {@code [harmonic][source][ring]} that turn independent normals into the
   * amplitudes of a harmonic on the rings. Ring 0 is the hub, which only harmonic 0 has.
   */
  static double[][][] factors(double decay) {
    long key = Math.round(StrictMath.log(Math.min(decay, FASTEST)) / STEP);
    return FACTORS.computeIfAbsent(key, unused -> factorise(StrictMath.exp(key * STEP)));
  }

  private static double[][][] factorise(double decay) {
    double[] cos = new double[SPOKES];
    for (int spoke = 0; spoke < SPOKES; spoke++) {
      cos[spoke] = StrictMath.cos(2 * Math.PI * spoke / SPOKES);
    }
    double[][][] factors = new double[SPOKES / 2 + 1][RINGS + 1][RINGS + 1];
    for (int a = 0; a <= RINGS; a++) {
      for (int b = a; b <= RINGS; b++) {
        for (int spoke = 0; spoke < SPOKES; spoke++) {
          double distance = Math.sqrt(a * a + b * b - 2 * a * b * cos[spoke]) / RINGS;
          double share = StrictMath.exp(-decay * distance) / SPOKES;
          for (int m = 0; m <= (a == 0 ? 0 : SPOKES / 2); m++) {
            factors[m][a][b] += (m % (SPOKES / 2) == 0 ? 1 : 2) * share * cos[m * spoke % SPOKES];
          }
        }
      }
    }
    for (double[][] matrix : factors) {
      matrix[0][0] = 1;
      Cholesky.inPlace(matrix).orElseThrow();
    }
    return factors;
  }
}
