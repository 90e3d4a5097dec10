package org.leeway.sensitivity;

import java.util.Arrays;

/** The response is NaN or infinite at a point, so no measure of sensitivity exists. */
public final class UndefinedResponseException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  private final double[] point;

  UndefinedResponseException(double[] point) {
    super("The response is no finite number at " + Arrays.toString(point));
    this.point = point;
  }

  /** The SI values of all variables there. */
  public double[] point() {
    return point.clone();
  }
}
