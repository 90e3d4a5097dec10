package org.leeway.site;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.site.internal.DirectSampling;
import org.leeway.site.internal.PairLaw;

/**
 * Which environmental contour to draw.
 *
 * @param x the variable along the first axis
 * @param y the variable along the second
 * @param returnPeriod in seconds
 * @param sector the one sector to draw; else all directions together
 * @param points the number of angles, or of directions in direct sampling
 * @param samples the number of states of direct sampling
 */
public record ContourPlan(
    String x,
    String y,
    Method method,
    double returnPeriod,
    Optional<String> sector,
    int points,
    int samples,
    long seed) {
  /** What is left with the probability of one state in the return period. */
  public enum Method {
    /** A half-plane in standard normal space (Winterstein et al., 1993). */
    IFORM,
    /** The whole contour (Chai and Leira, 2018). */
    ISORM,
    /** A half-plane in the variables themselves (Huseby et al., 2013). */
    DS
  }

  /** The contour for all directions together, at every degree. */
  public static ContourPlan of(String x, String y, Method method, double returnPeriod) {
    return new ContourPlan(x, y, method, returnPeriod, Optional.empty(), 360, 200_000, 1);
  }

  /**
   * The probability of a state beyond the contour. A sector has only its share of the states.
   *
   * @throws SiteException if the return period holds too few states
   */
  public double exceedance(SiteModel site) {
    double share = sector.map(name -> site.sector(name).probability()).orElse(1.0);
    double exceedance = site.stateDuration() / (returnPeriod * share);
    if (!(exceedance >= 1e-11 && exceedance <= 0.1)) {
      throw new SiteException(
          "The return period must hold from 10 to 1e11 states. Check it and the duration of a state.");
    }
    return exceedance;
  }

  /** The radius in standard normal space; NaN for direct sampling. */
  public double radius(SiteModel site) {
    return switch (method) {
      case IFORM -> StandardNormal.inverseSurvival(exceedance(site));
      case ISORM -> Math.sqrt(-2 * Math.log(exceedance(site)));
      case DS -> Double.NaN;
    };
  }

  /**
   * Draws the contour.
   *
   * @throws SiteException if the model lacks a variable, or any point is not finite or not physical
   */
  public Contour draw(SiteModel site) {
    int first = site.require(x);
    int second = site.require(y);
    if (first == second) {
      throw new SiteException("A contour needs two different variables.");
    }
    List<Sector> sectors = sector.map(name -> List.of(site.sector(name))).orElse(site.sectors());
    PairLaw law = new PairLaw(sectors, first, second);
    double[][] curve =
        method == Method.DS
            ? DirectSampling.corners(
                sectors, first, second, exceedance(site), points, samples, seed)
            : circle(law, radius(site), law.leader() == first ? 0 : 1);
    for (int axis = 0; axis < 2; axis++) {
      String name = axis == 0 ? x : y;
      if (curve[axis].length < 3 || !Arrays.stream(curve[axis]).allMatch(Double::isFinite)) {
        throw new SiteException(
            "The model gives no finite "
                + name
                + " on this contour. Check its laws far in the tails.");
      }
      if (SiteNames.isMagnitude(name) && Arrays.stream(curve[axis]).anyMatch(value -> value < 0)) {
        throw new SiteException(name + " is negative on this contour. Truncate it with lower = 0.");
      }
    }
    return new Contour(curve, law, law.leader() == first);
  }

  private double[][] circle(PairLaw law, double radius, int leadingAxis) {
    double[][] curve = new double[2][points];
    for (int k = 0; k <= points / 2; k++) {
      double lead = law.leaderLaw().fromStandardNormal(radius * Math.cos(2 * Math.PI * k / points));
      Distribution follower = law.followerLaw(lead);
      for (int index : new int[] {k, (points - k) % points}) {
        curve[leadingAxis][index] = lead;
        curve[1 - leadingAxis][index] =
            follower.fromStandardNormal(radius * Math.sin(2 * Math.PI * index / points));
      }
    }
    return curve;
  }
}
