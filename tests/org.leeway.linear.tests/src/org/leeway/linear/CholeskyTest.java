package org.leeway.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Commons Math, at sizes on either side of each tile and pass. */
class CholeskyTest {
  static double[][] random(int rows, int columns) {
    Random random = new Random(31L * rows + columns);
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, row -> random.doubles(columns, -1, 1).toArray());
    return matrix;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 16, 17, 33, 96, 97, 200, 301})
  void factorisesSolvesAndInverts(int size) {
    RealMatrix root = MatrixUtils.createRealMatrix(random(size, size));
    RealMatrix a = root.multiply(root.transpose()).add(MatrixUtils.createRealIdentityMatrix(size));
    CholeskyDecomposition expected = new CholeskyDecomposition(a);
    double[][] upper = a.getData();
    double logDeterminant = 0;
    for (int i = 0; i < size; i++) {
      Arrays.fill(upper[i], 0, i, Double.NaN);
      logDeterminant += 2 * Math.log(expected.getL().getEntry(i, i));
    }
    Cholesky factor = Cholesky.inPlace(upper).orElseThrow();
    assertEquals(logDeterminant, factor.logDeterminant(), 1e-10);

    double[][] b = random(size, 37);
    double[][] solved = random(size, 37);
    factor.solveLower(solved, 37);
    double[][] back = expected.getL().multiply(MatrixUtils.createRealMatrix(solved)).getData();
    double[][] inverse = random(size, size);
    factor.invert(inverse, random(size, size));
    double[][] expectedInverse = expected.getSolver().getInverse().getData();
    for (int i = 0; i < size; i++) {
      assertArrayEquals(b[i], back[i], 1e-12);
      assertArrayEquals(
          Arrays.copyOfRange(expectedInverse[i], i, size),
          Arrays.copyOfRange(inverse[i], i, size),
          1e-12);
    }

    double[] x = random(1, size)[0];
    double[] product = a.operate(x);
    factor.solveLower(product);
    factor.solveUpper(product);
    assertArrayEquals(x, product, 1e-11);
  }

  @Test
  void givesNothingUnlessPositiveDefinite() {
    assertTrue(Cholesky.inPlace(new double[][] {{1, 2}, {2, 1}}).isEmpty());
    assertTrue(Cholesky.inPlace(new double[][] {{1, 1}, {1, 1}}).isEmpty());
    assertTrue(Cholesky.inPlace(new double[][] {{1, Double.NaN}, {0, 1}}).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 100, 259})
  void subtractsProductsFromTheFirstColumnsOnly(int rows) {
    double[][] a = random(110, rows);
    double[][] b = random(110, 40);
    double[][] c = random(rows, 40);
    double[][] expected = random(rows, 40);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < 35; j++) {
        for (int k = 0; k < a.length; k++) {
          expected[i][j] -= a[k][i] * b[k][j];
        }
      }
    }
    Products.subtractTransposed(a, b, c, 35);
    for (int i = 0; i < rows; i++) {
      assertArrayEquals(expected[i], c[i], 1e-12);
    }
  }
}
