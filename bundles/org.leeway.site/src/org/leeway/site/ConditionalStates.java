package org.leeway.site;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.site.internal.Conditionals;
import org.leeway.site.internal.Figures;

/** The usual sea at a wind speed, as load cases with a normal sea state take it. */
public final class ConditionalStates {
  private ConditionalStates() {}

  /**
   * The state in which each variable has its mean, given the wind speed and the means before it:
   * E[Hs | U], then E[Tp | Hs, U]. Sectors count by their probability at that speed.
   *
   * @return the state with its {@link SiteModel#conditions conditions}
   * @throws SiteException if the wind speed is not the first of the chain, or never occurs
   */
  public static Map<String, Double> expected(SiteModel site, double windSpeed) {
    double[] sum = new double[site.dimension()];
    double total = 0;
    for (Sector sector : site.sectors()) {
      double weight = sector.probability() * Conditionals.wind(sector.joint()).density(windSpeed);
      if (weight > 0 && Double.isFinite(weight)) {
        double[] state = expected(sector.joint(), windSpeed);
        Arrays.setAll(sum, i -> sum[i] + weight * state[i]);
        total += weight;
      }
    }
    if (total == 0) {
      throw new SiteException(
          "The site model has no states at a wind speed of "
              + Figures.text(windSpeed, 4)
              + " m/s. Leave that speed out.");
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] /= total;
    }
    sum[site.indexOf(SiteNames.WIND_SPEED)] = windSpeed;
    return site.conditions(sum);
  }

  /** The share of the time for which the wind speed lies in a range. */
  public static double probability(SiteModel site, double from, double to) {
    return site.sectors().stream()
        .mapToDouble(
            each ->
                each.probability()
                    * Conditionals.between(Conditionals.wind(each.joint()), from, to))
        .sum();
  }

  private static double[] expected(JointDistribution joint, double windSpeed) {
    double[] u = new double[joint.dimension()];
    double[] x = new double[u.length];
    List<Integer> order =
        IntStream.range(0, u.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> Conditionals.ancestors(joint, i).size()))
            .toList();
    for (int i : order) {
      Distribution law = Conditionals.lawAt(joint, i, u);
      x[i] = joint.names().get(i).equals(SiteNames.WIND_SPEED) ? windSpeed : law.mean();
      u[i] = law.isConstant() || law.isDiscrete() ? 0 : law.toStandardNormal(x[i]);
    }
    return x;
  }
}
