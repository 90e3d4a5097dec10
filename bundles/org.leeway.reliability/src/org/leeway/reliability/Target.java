package org.leeway.reliability;

import java.util.Locale;
import org.leeway.probability.StandardNormal;

/** The largest failure probability that is accepted in a reference period. */
public final class Target {
  /** The target of IEC 61400-1 for wind turbine structures: 5e-4 a year. */
  public static final Target IEC_61400 = new Target("IEC 61400", 5e-4, ReferencePeriods.YEAR);

  /** The consequences of failure, in the JCSS table. */
  public enum Consequence {
    /** Little risk to life and small economic loss. */
    MINOR,
    /** Medium risk to life or considerable economic loss. */
    MODERATE,
    /** High risk to life or great economic loss. */
    LARGE
  }

  /** The relative cost of making the structure safer, in the JCSS table. */
  public enum SafetyCost {
    /** Safety is dear, as offshore. */
    HIGH,
    /** The usual case. */
    NORMAL,
    /** Safety is cheap. */
    LOW
  }

  /**
   * Morato and Sriramula (2021), Table 5-1. Only its indices are used: the probabilities beside
   * them are rounded, and misprinted for 4.4.
   */
  private static final double[][] JCSS_BETA = {{3.1, 3.7, 4.2}, {3.3, 4.2, 4.4}, {3.7, 4.4, 4.7}};

  private final String name;
  private final double pf;
  private final double period;

  private Target(String name, double pf, double period) {
    if (!(pf > 0 && pf < 1)) {
      throw new IllegalArgumentException(
          "A target probability must lie between 0 and 1, not " + pf + ".");
    }
    this.name = name;
    this.pf = pf;
    this.period = ReferencePeriods.requirePeriod(period);
  }

  /** Returns the annual target of the JCSS for ultimate limit states. */
  public static Target jcss(Consequence consequence, SafetyCost cost) {
    String row = consequence + " consequences, " + cost + " cost of safety";
    return new Target(
        "JCSS, " + row.toLowerCase(Locale.ROOT),
        StandardNormal.survival(JCSS_BETA[consequence.ordinal()][cost.ordinal()]),
        ReferencePeriods.YEAR);
  }

  /** Returns the user's own target probability for a period in seconds. */
  public static Target ofPf(double pf, double period) {
    return new Target("Pf " + Text.number(pf), pf, period);
  }

  /** Returns the user's own target index for a period in seconds. */
  public static Target ofBeta(double beta, double period) {
    if (!(beta >= -8 && beta <= 37)) {
      throw new IllegalArgumentException("A target index must be from -8 to 37, not " + beta + ".");
    }
    return new Target("beta " + Text.number(beta), StandardNormal.survival(beta), period);
  }

  /** Returns where the target comes from, for users. */
  public String name() {
    return name;
  }

  /** Returns the largest accepted probability in {@link #period()}. */
  public double pf() {
    return pf;
  }

  /** Returns the smallest accepted index in {@link #period()}. */
  public double beta() {
    return StandardNormal.inverseSurvival(pf);
  }

  /** Returns the reference period, in seconds. */
  public double period() {
    return period;
  }

  /** Returns the same target for another period in seconds, by {@link ReferencePeriods}. */
  public Target forPeriod(double other) {
    return new Target(name, ReferencePeriods.convert(pf, period, other), other);
  }
}
