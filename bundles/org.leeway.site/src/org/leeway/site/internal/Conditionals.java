package org.leeway.site.internal;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.site.SiteException;
import org.leeway.site.SiteNames;

/**
 * Reads the links of the Rosenblatt chain out of a joint distribution, be they Nataf's or laws'.
 */
public final class Conditionals {
  private Conditionals() {}

  /** Whether two different variables are joined by a correlation. */
  public static boolean areCorrelated(JointDistribution joint, String first, String second) {
    return !first.equals(second) && joint.gaussianCorrelation(first, second) != 0;
  }

  /** The places of the other standard normal values on which a variable depends. */
  public static Set<Integer> ancestors(JointDistribution joint, int variable) {
    Set<Integer> found = new TreeSet<>();
    for (String parent : joint.variable(variable).parents()) {
      found.add(joint.indexOf(parent));
      found.addAll(ancestors(joint, joint.indexOf(parent)));
    }
    if (isCorrelated(joint, variable)) {
      double[] row = joint.jacobian(new double[joint.dimension()])[variable];
      IntStream.range(0, row.length).filter(j -> j != variable && row[j] != 0).forEach(found::add);
    }
    return found;
  }

  /**
   * The law of a variable, given the standard normal values of its ancestors.
   *
   * @throws SiteException if its arguments define none there
   */
  public static Distribution lawAt(JointDistribution joint, int variable, double[] u) {
    double[] x = new double[u.length];
    joint.toPhysical(u, x);
    Distribution law;
    try {
      law = joint.lawAt(joint.names().get(variable), x);
    } catch (ProbabilityException fault) {
      throw new SiteException(String.valueOf(joint.explain(x).orElse(fault).getMessage()));
    }
    if (!isCorrelated(joint, variable)) {
      return law;
    }
    // Its normal score is linear in its own u, so two points give the line.
    double[] scores = new double[2];
    double[] moved = u.clone();
    for (int own = 0; own < 2; own++) {
      moved[variable] = own;
      joint.toPhysical(moved, x);
      scores[own] = law.toStandardNormal(x[variable]);
    }
    return new Shifted(law, scores[0], scores[1] - scores[0]);
  }

  /**
   * The law of the wind speed.
   *
   * @throws SiteException if there is none, or it depends on another variable
   */
  public static Distribution wind(JointDistribution joint) {
    int wind = joint.names().indexOf(SiteNames.WIND_SPEED);
    if (wind < 0 || !ancestors(joint, wind).isEmpty()) {
      throw new SiteException(
          "This needs a site model with a wind speed that depends on no other variable. Put the wind speed first.");
    }
    return joint.variable(wind).marginal().orElseThrow();
  }

  /** The probability of a range, from whichever tail keeps its digits. */
  public static double between(Distribution law, double from, double to) {
    return law.cdf(to) < 0.5 ? law.cdf(to) - law.cdf(from) : law.survival(from) - law.survival(to);
  }

  private static boolean isCorrelated(JointDistribution joint, int variable) {
    String name = joint.names().get(variable);
    return !joint.variable(variable).isConditional()
        && joint.names().stream().anyMatch(other -> areCorrelated(joint, name, other));
  }

  /** A marginal law whose normal score has another mean and standard deviation. */
  private static final class Shifted extends ScoreLaw {
    private final Distribution marginal;
    private final double centre;
    private final double spread;

    Shifted(Distribution marginal, double centre, double spread) {
      this.marginal = marginal;
      this.centre = centre;
      this.spread = spread;
    }

    @Override
    public double fromStandardNormal(double u) {
      return marginal.fromStandardNormal(centre + spread * u);
    }

    @Override
    public double toStandardNormal(double x) {
      return (marginal.toStandardNormal(x) - centre) / spread;
    }

    @Override
    public double logDensity(double x) {
      double score = marginal.toStandardNormal(x);
      return Double.isInfinite(score)
          ? Double.NEGATIVE_INFINITY
          : marginal.logDensity(x)
              - StandardNormal.logDensity(score)
              + StandardNormal.logDensity((score - centre) / spread)
              - Math.log(spread);
    }

    @Override
    public Support support() {
      return marginal.support();
    }
  }
}
