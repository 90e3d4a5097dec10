package org.leeway.linear;

import static org.leeway.linear.Loops.TILE_HEIGHT;

import java.util.Arrays;

/**
 * C minus A'B on parts of matrices, which is nearly all the work of factorising, solving and
 * inverting. Strips of A and B are copied together so that a tile of C is summed in registers from
 * memory that stays in the cache. Not thread-safe.
 */
final class TiledProduct {
  /**
   * The most rows of A and B in one pass. It sets the order of the sums, and so the last digits.
   */
  static final int DEPTH = 96;

  private static final int STRIPS = 64;
  private static final ThreadLocal<TiledProduct> OF_THREAD =
      ThreadLocal.withInitial(() -> new TiledProduct(Loops.BEST));

  private final Loops loops;
  private final int width;
  private final double[][] stripsOfA = new double[STRIPS][DEPTH * TILE_HEIGHT];
  private final double[] stripOfB;
  private final double[][] edge;

  TiledProduct(Loops loops) {
    this.loops = loops;
    width = loops.tileWidth();
    stripOfB = new double[DEPTH * width];
    edge = new double[TILE_HEIGHT][width];
  }

  static TiledProduct ofThread() {
    return OF_THREAD.get();
  }

  /**
   * Subtracts the sum over k of {@code a[k][i] * b[k][j]} from {@code c[i][j]}.
   *
   * @param upperOnly whether what lies below the diagonal may be left in any state
   */
  void subtract(
      double[][] a,
      double[][] b,
      Span sum,
      double[][] c,
      Span rows,
      Span columns,
      boolean upperOnly) {
    for (int k = sum.from(); k < sum.to(); k += DEPTH) {
      Span pass = new Span(k, Math.min(k + DEPTH, sum.to()));
      for (int top = rows.from(); top < rows.to(); top += STRIPS * TILE_HEIGHT) {
        int bottom = Math.min(top + STRIPS * TILE_HEIGHT, rows.to());
        packA(a, pass, top, bottom);
        int first = upperOnly ? Math.max(top, columns.from()) : columns.from();
        for (int column = first; column < columns.to(); column += width) {
          int wide = Math.min(width, columns.to() - column);
          packB(b, pass, column, wide);
          int last = upperOnly ? Math.min(bottom, column + wide) : bottom;
          subtractStrip(pass.length(), c, top, last, column, wide);
        }
      }
    }
  }

  private void subtractStrip(int depth, double[][] c, int top, int bottom, int column, int wide) {
    for (int row = top; row < bottom; row += TILE_HEIGHT) {
      double[] stripOfA = stripsOfA[(row - top) / TILE_HEIGHT];
      int high = Math.min(TILE_HEIGHT, bottom - row);
      if (high == TILE_HEIGHT && wide == width) {
        loops.subtractTile(stripOfA, stripOfB, depth, c, row, column);
        continue;
      }
      for (int i = 0; i < high; i++) {
        System.arraycopy(c[row + i], column, edge[i], 0, wide);
      }
      loops.subtractTile(stripOfA, stripOfB, depth, edge, 0, 0);
      for (int i = 0; i < high; i++) {
        System.arraycopy(edge[i], 0, c[row + i], column, wide);
      }
    }
  }

  private void packA(double[][] a, Span pass, int top, int bottom) {
    for (int row = top; row < bottom; row += TILE_HEIGHT) {
      double[] strip = stripsOfA[(row - top) / TILE_HEIGHT];
      // A strip that overhangs repeats its last row, whose results are dropped.
      int second = Math.min(row + 1, bottom - 1);
      int third = Math.min(row + 2, bottom - 1);
      int fourth = Math.min(row + 3, bottom - 1);
      for (int k = 0; k < pass.length(); k++) {
        double[] source = a[pass.from() + k];
        strip[TILE_HEIGHT * k] = source[row];
        strip[TILE_HEIGHT * k + 1] = source[second];
        strip[TILE_HEIGHT * k + 2] = source[third];
        strip[TILE_HEIGHT * k + 3] = source[fourth];
      }
    }
  }

  private void packB(double[][] b, Span pass, int column, int wide) {
    if (wide < width) {
      Arrays.fill(stripOfB, 0, pass.length() * width, 0);
    }
    for (int k = 0; k < pass.length(); k++) {
      System.arraycopy(b[pass.from() + k], column, stripOfB, k * width, wide);
    }
  }
}
