package org.leeway.site;

import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.site.internal.Conditionals;

/**
 * The climate while the wind comes from a range of directions. Blocks are {@code
 * x[variable][point]}, in SI.
 *
 * @param name for people
 * @param probability its share of the time
 * @param joint the law of a state, given the sector
 */
public record Sector(String name, double probability, JointDistribution joint) {
  /** Refuses a share outside (0, 1]. */
  public Sector {
    if (!(probability > 0 && probability <= 1 + 1e-9)) {
      throw new SiteException(
          "The probability of sector " + name + " must be above 0 and at most 1.");
    }
  }

  /** The inverse Rosenblatt transform, from independent standard normal u. */
  public void toPhysical(double[][] u, double[][] x, int count) {
    joint.toPhysical(u, x, count);
  }

  /** The Rosenblatt transform. It is not finite outside the support. */
  public void toStandard(double[][] x, double[][] u, int count) {
    double[] point = new double[joint.dimension()];
    for (int k = 0; k < count; k++) {
      gather(x, k, point);
      joint.toStandard(point, point);
      for (int i = 0; i < point.length; i++) {
        u[i][k] = point[i];
      }
    }
  }

  /** The logarithm of each point's density, given the sector. */
  public void logDensity(double[][] x, double[] out, int count) {
    double[] point = new double[joint.dimension()];
    for (int k = 0; k < count; k++) {
      gather(x, k, point);
      out[k] = joint.logDensity(point);
    }
  }

  /**
   * The part of this sector in which the wind speed lies in a range, with its share of all time.
   *
   * @throws SiteException if the wind speed depends on another variable, or is never in the range
   */
  public Sector withWindBetween(double from, double to) {
    Distribution wind = Conditionals.wind(joint);
    if (joint.names().stream()
        .anyMatch(other -> Conditionals.areCorrelated(joint, SiteNames.WIND_SPEED, other))) {
      throw new SiteException(
          "A correlated wind speed cannot be limited to a range. Make the other variables conditional on it instead.");
    }
    double share = Conditionals.between(wind, from, to);
    if (!(share > 1e-200)) {
      throw new SiteException("The wind speed is never in this range. Widen it.");
    }
    RandomVariable variable = joint.variable(SiteNames.WIND_SPEED);
    String label = "truncated " + variable.spec().family();
    return new Sector(
        name,
        probability * share,
        joint.withLaw(variable.name(), wind.truncated(from, to), label, variable.unit()));
  }

  private static void gather(double[][] x, int index, double[] point) {
    for (int i = 0; i < point.length; i++) {
      point[i] = x[i][index];
    }
  }
}
