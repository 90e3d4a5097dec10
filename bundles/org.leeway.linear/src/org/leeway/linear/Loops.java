package org.leeway.linear;

/** The inner loops that the JIT vectorises poorly or not at all. All kinds give the same digits. */
interface Loops {
  /** The rows of a tile. */
  int TILE_HEIGHT = 4;

  /** The columns in a block of {@link #largestSquare}: three vectors of any width divide it. */
  int NORM_BLOCK = 192;

  /** The fastest kind that this runtime has. */
  Loops BEST = VectorModule.loops();

  /** The columns of a tile. */
  int tileWidth();

  /**
   * Subtracts the sum over {@code k < depth} of {@code a[k * TILE_HEIGHT + i] * b[k * tileWidth() +
   * j]} from {@code c[row + i][column + j]}.
   */
  void subtractTile(double[] a, double[] b, int depth, double[][] c, int row, int column);

  /** See {@link Elementwise#decay}. */
  void decay(double[] x, int from, int to, double[] out);

  /** Writes the distances of points from a centre, or their squares. */
  void distances(double[][] x, double[] centre, boolean squared, int from, int to, double[] out);

  /** See {@link Elementwise#addMultiple}. */
  void addMultiple(double factor, double[] x, int from, int to, double[] sum);

  /** See {@link Elementwise#weightedQuadratic}. */
  void weightedQuadratic(
      double[] coefficients, double[] x, double[] weights, int from, int to, double[] out);

  /** See {@link VectorNorms}; entry k of column j is {@code block[k * NORM_BLOCK + j]}. */
  float largestSquare(float[] matrix, float[] block);
}
