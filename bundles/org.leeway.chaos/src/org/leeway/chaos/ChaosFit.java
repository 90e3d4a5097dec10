package org.leeway.chaos;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A fitted expansion with its errors, which are mean squares over the variance of y. Immutable. */
public final class ChaosFit {
  private final Expansion expansion;
  private final double leaveOneOut;
  private final double[] heldOut;
  private final double crossValidation;
  private final int candidates;

  ChaosFit(Expansion expansion, double leaveOneOut, double[] y, double[] heldOut, int candidates) {
    this.expansion = expansion;
    this.leaveOneOut = leaveOneOut;
    this.heldOut = heldOut;
    this.candidates = candidates;
    double[] misses = IntStream.range(0, y.length).mapToDouble(i -> y[i] - heldOut[i]).toArray();
    crossValidation = StatUtils.sumSq(misses) / y.length / StatUtils.variance(y);
  }

  /** The function. */
  public Expansion expansion() {
    return expansion;
  }

  /** The corrected leave-one-out error. It chose the terms, so it tends to be too low. */
  public double leaveOneOutError() {
    return leaveOneOut;
  }

  /** The error of the {@link #heldOutPredictions}. It tends to be too high when rows are few. */
  public double crossValidationError() {
    return crossValidation;
  }

  /** For each row, the value of a fit whose terms were chosen without that tenth of the rows. */
  public double[] heldOutPredictions() {
    return heldOut.clone();
  }

  /** The number of terms that the expansion's were chosen from. */
  public int candidates() {
    return candidates;
  }
}
