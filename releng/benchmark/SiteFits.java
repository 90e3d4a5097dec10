import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Contour;
import org.leeway.site.ContourPlan;
import org.leeway.site.FitPlan;
import org.leeway.site.SiteModel;
import org.leeway.site.StateRecord;
import org.leeway.transients.internal.LoadLearning;

/** Prints the measured figures of docs/contours.md and docs/transients.md. Argument: the seeds. */
public final class SiteFits {
  private static final int HOURS = 25 * 8766;
  private static final String HS = "wave_height";
  private static final String TZ = "zero_crossing_period";

  private SiteFits() {}

  /** Prints a line for each experiment. */
  public static void main(String[] arguments) {
    int seeds = Integer.parseInt(arguments[0]);
    fits(seeds, 0);
    fits(seeds, 0.97);
    roughLoad(seeds);
  }

  /** Records of Vanem and Bitner-Gregersen's model, with this correlation from hour to hour. */
  private static void fits(int seeds, double memory) {
    JointDistribution truth =
        JointDistribution.builder(Families.builtIn())
            .variable(
                HS, DistributionSpec.parse("weibull(scale=2.776, shape=1.471, location=0.8888)"))
            .variable(
                TZ,
                DistributionSpec.parse(
                    "lognormal(mu=0.1 + 1.489 * wave_height^0.1901, sigma=0.04 + 0.1748 * exp(-0.2243 * wave_height))"))
            .build();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    DoubleSummaryStatistics periods = new DoubleSummaryStatistics();
    double start = cpuSeconds();
    for (int seed = 1; seed <= seeds; seed++) {
      double[][] x = new double[2][HOURS];
      RandomStream stream = RandomStream.of(seed, 0);
      for (double[] u : x) {
        stream.fillStandardNormal(u, HOURS);
        for (int k = 1; k < HOURS; k++) {
          u[k] = memory * u[k - 1] + Math.sqrt(1 - memory * memory) * u[k];
        }
      }
      truth.toPhysical(x, x, HOURS);
      Map<String, double[]> columns = new LinkedHashMap<>();
      columns.put(HS, x[0]);
      columns.put(TZ, x[1]);
      SiteModel site =
          FitPlan.conditional(2, Map.of(), Map.of())
              .fit(StateRecord.of(columns, Optional.empty(), 3600, List.of()));
      Contour contour =
          ContourPlan.of(HS, TZ, ContourPlan.Method.IFORM, 50 * SiteModel.YEAR).draw(site);
      heights.accept(100 * (contour.largest(0)[0] / 16.75514 - 1));
      periods.accept(100 * (contour.largest(1)[1] / 14.63772 - 1));
    }
    System.out.printf(
        Locale.ROOT,
        "25 years, correlation %.2f: Hs %+.1f to %+.1f %%, Tz %+.1f to %+.1f %%, %.2f CPU s a record%n",
        memory,
        heights.getMin(),
        heights.getMax(),
        periods.getMin(),
        periods.getMax(),
        (cpuSeconds() - start) / seeds);
  }

  /** The load a + b with a fast ripple, against a normal resistance. */
  private static void roughLoad(int seeds) {
    JointDistribution joint =
        JointDistribution.builder(Families.builtIn())
            .variable("a", DistributionSpec.parse("normal(mean=0, sd=1)"))
            .variable("b", DistributionSpec.parse("normal(mean=0, sd=1)"))
            .variable("R", DistributionSpec.parse("normal(mean=14, sd=2)"))
            .build();
    double exact =
        IntStream.range(0, 64)
            .mapToDouble(k -> StandardNormal.cdf((Math.sin(Math.PI * k / 32) - 14) / Math.sqrt(6)))
            .average()
            .orElseThrow();
    List<LoadLearning.Result> results =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(
                seed ->
                    new LoadLearning(0.15, 60, 2000, 40, seed)
                        .solve(
                            List.of(List.of(new LoadLearning.Case(1, joint))),
                            "R",
                            (event, points) ->
                                points.stream()
                                    .mapToDouble(x -> x[0] + x[1] + Math.sin(1000 * x[1]))
                                    .toArray(),
                            Workers.SERIAL,
                            Progress.NONE))
            .toList();
    double[] ratios =
        results.stream().mapToDouble(each -> each.total().value() / exact).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "Rough load, Pf %.2e: ratio %.2f to %.2f, mean %.3f; interval holds in %d of %d; at most %d runs%n",
        exact,
        ratios[0],
        ratios[seeds - 1],
        Arrays.stream(ratios).average().orElseThrow(),
        results.stream()
            .filter(each -> each.total().lower() <= exact && exact <= each.total().upper())
            .count(),
        seeds,
        results.stream().mapToInt(LoadLearning.Result::runs).max().orElseThrow());
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
