package org.leeway.calibration.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Tells whether the design cases can tell the partial factors apart. */
public final class Identifiability {
  /** Differences of a reliability index are good to about this share of the largest. */
  private static final double NOISE = 1e-4;

  private Identifiability() {}

  /**
   * The number of independent combinations of the factors that change any case's reliability.
   *
   * @param slopes the change of each index with each factor's share of its range, {@code
   *     [factor][case]}
   */
  public static int rank(double[][] slopes) {
    double[] strengths =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(slopes)).getSingularValues();
    return (int) Arrays.stream(strengths).filter(each -> each > NOISE * strengths[0]).count();
  }
}
