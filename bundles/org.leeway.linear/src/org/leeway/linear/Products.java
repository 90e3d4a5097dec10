package org.leeway.linear;

/** Products of matrices. */
public final class Products {
  private Products() {}

  /**
   * Subtracts A'B from the first {@code columns} columns of C: {@code c[i][j]} loses the sum over k
   * of {@code a[k][i] * b[k][j]}.
   */
  public static void subtractTransposed(double[][] a, double[][] b, double[][] c, int columns) {
    if (a.length != b.length) {
      throw new IllegalArgumentException("A has " + a.length + " rows, but B has " + b.length);
    }
    TiledProduct.ofThread()
        .subtract(
            a, b, new Span(0, a.length), c, new Span(0, c.length), new Span(0, columns), false);
  }
}
