package org.leeway.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;

/** Models with known answers, and records drawn from them. */
final class Sites {
  static final double HOUR = 3600;
  static final String HS = SiteNames.WAVE_HEIGHT;
  static final String TZ = SiteNames.ZERO_CROSSING_PERIOD;
  static final String WIND = SiteNames.WIND_SPEED;

  private Sites() {}

  /** Vanem and Bitner-Gregersen (2012). */
  static SiteModel vanem(double hours) {
    return SiteModel.of(
        joint(
                "wave_height=weibull(scale=2.776, shape=1.471, location=0.8888)",
                "zero_crossing_period=lognormal(mu=0.1 + 1.489 * wave_height^0.1901, sigma=0.04 + 0.1748 * exp(-0.2243 * wave_height))")
            .build(),
        hours * HOUR);
  }

  static JointDistribution.Builder joint(String... declarations) {
    JointDistribution.Builder joint =
        JointDistribution.builder(Families.builtIn().with(new ExponentiatedWeibull()));
    for (String declaration : declarations) {
      String[] parts = declaration.split("=", 2);
      joint.variable(parts[0], DistributionSpec.parse(parts[1]));
    }
    return joint;
  }

  static Map<String, double[]> columns(SiteModel site, int count, long seed) {
    double[][] x = new double[site.dimension()][count];
    site.sample(RandomStream.of(seed, 0), x, count);
    Map<String, double[]> columns = new LinkedHashMap<>();
    IntStream.range(0, x.length).forEach(i -> columns.put(site.names().get(i), x[i]));
    return columns;
  }

  static StateRecord record(SiteModel site, int count, long seed) {
    return StateRecord.of(
        columns(site, count, seed), Optional.empty(), site.stateDuration(), List.of());
  }

  static FitPlan usualFit() {
    return FitPlan.conditional(2, Map.of(), Map.of());
  }

  static Contour iform(SiteModel site, String x, String y, double years) {
    return ContourPlan.of(x, y, ContourPlan.Method.IFORM, years * SiteModel.YEAR).draw(site);
  }
}
