package org.leeway.linear;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a positive definite matrix A = LL'. The rows are halved again and again, so that
 * nearly all the work is in large products. Thread-safe.
 */
public final class Cholesky {
  /** So few rows are eliminated one by one. */
  private static final int FEW = 8;

  /** L' in the upper triangle. */
  private final double[][] upper;

  private final int size;

  private Cholesky(double[][] upper) {
    this.upper = upper;
    size = upper.length;
  }

  /**
   * Factorises a symmetric matrix, of which only the upper triangle is read. The matrix is
   * overwritten and becomes the factor's own.
   *
   * @return nothing if the matrix is not positive definite to working precision
   */
  public static Optional<Cholesky> inPlace(double[][] matrix) {
    Cholesky factor = new Cholesky(matrix);
    return factor.factorise(0, matrix.length) ? Optional.of(factor) : Optional.empty();
  }

  /** The logarithm of the determinant of A. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += StrictMath.log(upper[i][i]);
    }
    return 2 * sum;
  }

  /** Replaces b by Lb, which has the covariance A if b is standard normal. */
  public void multiplyLower(double[] b) {
    for (int i = size - 1; i >= 0; i--) {
      Elementwise.addMultiple(b[i], upper[i], i + 1, size, b);
      b[i] *= upper[i][i];
    }
  }

  /** Replaces b by the solution of Lx = b. */
  public void solveLower(double[] b) {
    for (int i = 0; i < size; i++) {
      b[i] /= upper[i][i];
      Elementwise.addMultiple(-b[i], upper[i], i + 1, size, b);
    }
  }

  /** Replaces the first {@code columns} columns of B by the solution of LX = B. */
  public void solveLower(double[][] b, int columns) {
    substitute(b, 0, size, columns, false);
  }

  /** Replaces b by the solution of L'x = b. */
  public void solveUpper(double[] b) {
    for (int i = size - 1; i >= 0; i--) {
      b[i] = (b[i] - Elementwise.dot(upper[i], b, i + 1, size)) / upper[i][i];
    }
  }

  /** Writes the inverse of L, which is zero above the diagonal, to a square matrix. */
  public void invertLower(double[][] out) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(out[i], 0);
      out[i][i] = 1;
    }
    substitute(out, 0, size, size, true);
  }

  /**
   * Writes the upper triangle of the inverse of A. What {@code out} then holds below the diagonal
   * means nothing.
   *
   * @param work another square matrix, which is overwritten
   */
  public void invert(double[][] out, double[][] work) {
    invertLower(work);
    for (int i = 0; i < size; i++) {
      Arrays.fill(out[i], 0);
    }
    for (int from = 0; from < size; from += TiledProduct.DEPTH) {
      Span sum = new Span(from, Math.min(from + TiledProduct.DEPTH, size));
      Span filled = new Span(0, sum.to());
      TiledProduct.ofThread().subtract(work, work, sum, out, filled, filled, true);
    }
    for (int i = 0; i < size; i++) {
      Elementwise.scale(-1, out[i], i, size);
    }
  }

  private boolean factorise(int from, int to) {
    if (to - from <= FEW) {
      return eliminate(from, to);
    }
    int middle = middle(from, to);
    if (!factorise(from, middle)) {
      return false;
    }
    Span rows = new Span(middle, to);
    TiledProduct.ofThread()
        .subtract(upper, upper, new Span(from, middle), upper, rows, new Span(middle, size), true);
    return factorise(middle, to);
  }

  private boolean eliminate(int from, int to) {
    for (int i = from; i < to; i++) {
      double[] row = upper[i];
      for (int k = from; k < i; k++) {
        Elementwise.addMultiple(-upper[k][i], upper[k], i, size, row);
      }
      if (!(row[i] > 0 && row[i] < Double.POSITIVE_INFINITY)) {
        return false;
      }
      row[i] = Math.sqrt(row[i]);
      Elementwise.scale(1 / row[i], row, i + 1, size);
    }
    return true;
  }

  /** Forward substitution. If B is triangular, the zeros above its diagonal are passed over. */
  private void substitute(double[][] b, int from, int to, int columns, boolean triangular) {
    if (to - from <= FEW) {
      for (int i = from; i < to; i++) {
        int end = triangular ? i + 1 : columns;
        for (int k = from; k < i; k++) {
          Elementwise.addMultiple(-upper[k][i], b[k], 0, end, b[i]);
        }
        Elementwise.scale(1 / upper[i][i], b[i], 0, end);
      }
      return;
    }
    int middle = middle(from, to);
    substitute(b, from, middle, columns, triangular);
    for (int k = from; k < middle; k += TiledProduct.DEPTH) {
      Span sum = new Span(k, Math.min(k + TiledProduct.DEPTH, middle));
      Span filled = new Span(0, triangular ? sum.to() : columns);
      TiledProduct.ofThread().subtract(upper, b, sum, b, new Span(middle, to), filled, false);
    }
    substitute(b, middle, to, columns, triangular);
  }

  /** Near the middle, at a whole number of tiles. */
  private static int middle(int from, int to) {
    return from + (to - from + FEW) / (2 * FEW) * FEW;
  }
}
