package org.leeway.linear;

import java.util.Arrays;

/**
 * For many matrices of three rows and many vectors, the largest norm that each matrix gives any of
 * the vectors. It works in single precision, as a screen before exact work.
 */
public final class VectorNorms {
  private VectorNorms() {}

  /**
   * For each matrix A, the largest |A x|^2 over the columns x.
   *
   * @param matrices each holds, for every k, the three entries of its column k
   * @param columns {@code columns[k][j]}, of one length
   */
  public static float[] largestSquares(float[][] matrices, float[][] columns) {
    float[] largest = new float[matrices.length];
    int count = columns.length == 0 ? 0 : columns[0].length;
    float[] block = new float[columns.length * Loops.NORM_BLOCK];
    for (int from = 0; from < count; from += Loops.NORM_BLOCK) {
      int width = Math.min(Loops.NORM_BLOCK, count - from);
      if (width < Loops.NORM_BLOCK) {
        Arrays.fill(block, 0);
      }
      for (int k = 0; k < columns.length; k++) {
        System.arraycopy(columns[k], from, block, k * Loops.NORM_BLOCK, width);
      }
      for (int i = 0; i < matrices.length; i++) {
        largest[i] = Math.max(largest[i], Loops.BEST.largestSquare(matrices[i], block));
      }
    }
    return largest;
  }
}
