package org.leeway.active;

import org.leeway.reliability.internal.Vectors;

/** One true call of the limit state. Immutable. */
public final class Call {
  /** Why a call was made. Later versions may add more. */
  public enum Purpose {
    /** It belongs to the first design. */
    DESIGN,
    /** The criterion chose it. */
    LEARNING,
    /** It looked for failure far out, where the surrogate expected none. */
    PROBE,
    /** It tested the surrogate where that puts g = 0. */
    CHECK,
    /** It looked at the surroundings of a call that gave no value. */
    RETRY
  }

  final double[] u;
  private final double[] x;
  private final double g;
  private final Purpose purpose;

  Call(double[] u, double[] x, double g, Purpose purpose) {
    this.u = u;
    this.x = x;
    this.g = Double.isFinite(g) ? g : Double.NaN;
    this.purpose = purpose;
  }

  /** Returns the values of all variables, in SI. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the value of the limit state, or NaN if the call is lost. */
  public double g() {
    return g;
  }

  /** Tells whether it crashed or gave no finite number. The surrogate never sees such a call. */
  public boolean isLost() {
    return Double.isNaN(g);
  }

  /** Returns why it was made. */
  public Purpose purpose() {
    return purpose;
  }

  /** Returns how far it is from the origin of standard normal space. */
  public double distance() {
    return Vectors.norm(u);
  }
}
