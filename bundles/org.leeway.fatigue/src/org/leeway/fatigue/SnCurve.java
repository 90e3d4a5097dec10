package org.leeway.fatigue;

/**
 * An S-N curve of one or two slopes with no cut-off: log N = log a - m log S. As in the standards,
 * log a is to base 10 and for ranges in MPa; the methods take Pa and m. Immutable.
 */
public final class SnCurve {
  private static final double MEGAPASCAL = 1e6;
  private static final double REFERENCE_THICKNESS = 0.025;

  private record Branch(double intercept, double slope) {
    static Branch of(double logA, double slope) {
      require(Double.isFinite(logA) && slope > 0, "log a must be finite and m positive");
      return new Branch(Math.pow(10, logA), slope);
    }

    double endurance(double megapascals) {
      return intercept / Math.pow(megapascals, slope);
    }
  }

  private final Branch high;
  private final Branch low;
  private final double kneeRange;
  private final double factor;

  private SnCurve(Branch high, Branch low, double kneeRange, double factor) {
    this.high = high;
    this.low = low;
    this.kneeRange = kneeRange;
    this.factor = factor;
  }

  /** A curve of one slope. */
  public static SnCurve ofLogAAndSlope(double logA, double slope) {
    Branch only = Branch.of(logA, slope);
    return new SnCurve(only, only, 0, 1);
  }

  /** The same curve with another branch, which holds beyond so many cycles of the first. */
  public SnCurve withBranchBeyond(double cycles, double logA, double slope) {
    require(cycles > 0, "The cycles at the knee must be positive");
    double knee = Math.pow(high.intercept / cycles, 1 / high.slope);
    return new SnCurve(high, Branch.of(logA, slope), knee, factor);
  }

  /** The same curve, with every range multiplied by a stress concentration factor. */
  public SnCurve withConcentration(double scf) {
    require(scf > 0, "The stress concentration factor must be positive");
    return new SnCurve(high, low, kneeRange, factor * scf);
  }

  /** The same curve, with every range multiplied by (max(t, 25 mm) / 25 mm)^k. */
  public SnCurve withThickness(double thickness, double exponent) {
    require(thickness > 0 && exponent >= 0, "The thickness must be positive and k at least 0");
    return withConcentration(Math.pow(Math.max(1, thickness / REFERENCE_THICKNESS), exponent));
  }

  /** The cycles to failure at a nominal stress range; infinite at 0. */
  public double endurance(double range) {
    double local = factor * range / MEGAPASCAL;
    return (local >= kneeRange ? high : low).endurance(local);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
