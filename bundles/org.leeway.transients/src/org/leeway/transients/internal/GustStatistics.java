package org.leeway.transients.internal;

import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.units.Unit;

/**
 * The law of the largest gust in ten minutes: a lognormal acceleration, and a lognormal rise time
 * given that (Eq. 5.3).
 *
 * @param mu the mean of the logarithm of the acceleration in SI
 * @param sigma its standard deviation
 */
public record GustStatistics(double mu, double sigma) {
  /** Of wind that was filtered at 1/3 Hz (Table 5.1). */
  public static final GustStatistics THIRD_HERTZ = new GustStatistics(-0.08, 0.26);

  /** Of wind that was filtered at 0.1 Hz (Table 5.1). */
  public static final GustStatistics TENTH_HERTZ = new GustStatistics(-0.75, 0.22);

  /** The name of the variable A. */
  public static final String ACCELERATION = "gust_acceleration";

  /** The name of the variable T, which is also a simulator's condition. */
  public static final String RISE_TIME = "gust_rise_time";

  /** The two variables, to which more can be added. */
  public JointDistribution.Builder variables() {
    return JointDistribution.builder(Families.builtIn())
        .variable(
            ACCELERATION,
            DistributionSpec.parse("lognormal(mu=" + mu + ", sigma=" + sigma + ")"),
            Unit.parse("m/s^2"))
        .variable(
            RISE_TIME,
            DistributionSpec.parse(
                "lognormal(mu=0.2^2 + ln(6 / 0.4 / (1 + ("
                    + ACCELERATION
                    + " / 0.4 [m/s^2])^3)^(1/3)), sigma=0.2)"),
            Unit.parse("s"));
  }

  /** The law of the rise time at an acceleration. */
  public Distribution riseTime(double acceleration) {
    return variables().build().lawAt(RISE_TIME, new double[] {acceleration, Double.NaN});
  }

  /**
   * Mann's energy parameter, alpha epsilon^(2/3), for a standard deviation of the wind (Eq. 5.1).
   * It holds for the usual shear parameter of 3.9 only.
   */
  public static double mannEnergy(double turbulence, double lengthScale) {
    return Math.pow(turbulence / 1.802, 2) / (0.69 * Math.pow(lengthScale, 2.0 / 3));
  }
}
