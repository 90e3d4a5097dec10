import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.leeway.longterm.Band;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.Resistance;
import org.leeway.longterm.Sampler;
import org.leeway.longterm.SequentialResult;
import org.leeway.longterm.SequentialSampling;
import org.leeway.longterm.SequentialSettings;
import org.leeway.longterm.ShortTermLaw;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.site.SiteModel;

/**
 * Repeats sequential sampling on stochastic models whose long-term law is known by quadrature, and
 * prints its errors and how often its 90 % intervals hold the truth.
 *
 * <p>Arguments: the repeats (20), the first seed (1), then any names of cases (all).
 */
public final class LongTermRepeats {
  private static final double STATES_A_YEAR = 52596;
  private static final double YEARS = 50;

  /** A response's law in a state (wind, turbulence, wave height, period), in MN m. */
  private interface Response {
    double exceedance(double[] x, double level);

    double draw(double[] x, RandomStream stream);
  }

  private record Case(
      String name,
      int dimension,
      Response response,
      ShortTermLaw law,
      double strength,
      double crashes) {}

  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
    List<String> wanted = Arrays.stream(arguments).skip(2).toList();
    List<Case> cases =
        List.of(
            new Case("blade", 2, extreme(0), ShortTermLaw.GUMBEL, 38, 0),
            new Case("remote", 2, extreme(0), ShortTermLaw.GUMBEL, 95, 0),
            new Case("tower", 4, extreme(0), ShortTermLaw.GUMBEL, 42, 0.06),
            new Case("bounded-gev", 2, extreme(-0.1), ShortTermLaw.GEV, 30, 0),
            new Case("rice", 2, rice(), ShortTermLaw.GUMBEL, 32, 0),
            new Case("rice-gev", 2, rice(), ShortTermLaw.GEV, 32, 0));
    for (Case each : cases) {
      if (wanted.isEmpty() || wanted.contains(each.name())) {
        repeat(each, first, repeats);
      }
    }
  }

  /** The mean load peaks near rated wind; above cut-out the rotor is parked and the sea leads. */
  private static double steady(double[] x) {
    double wind = x[0];
    return wind > 25
        ? 0.008 * wind * wind
        : 3 + 0.1 * wind + 7 * Math.exp(-Math.pow((wind - 12) / 5, 2));
  }

  private static double swing(double[] x) {
    double gusts = x[1] * (x[0] > 25 ? 0.3 : 0.55 + 0.35 * Math.exp(-Math.pow((x[0] - 14) / 6, 2)));
    double waves = x.length > 2 ? x[2] * (0.35 + 0.3 * Math.exp(-Math.pow((x[3] - 9) / 3, 2))) : 0;
    return Math.sqrt(0.04 + gusts * gusts + waves * waves);
  }

  private static Response extreme(double shape) {
    return new Response() {
      @Override
      public double exceedance(double[] x, double level) {
        double z = ((level - steady(x)) / swing(x) - 3) / 0.33;
        return -Math.expm1(
            shape == 0 ? -Math.exp(-z) : -Math.pow(Math.max(0, 1 + shape * z), -1 / shape));
      }

      @Override
      public double draw(double[] x, RandomStream stream) {
        double rate = stream.nextStandardExponential();
        double z = shape == 0 ? -Math.log(rate) : (Math.pow(rate, -shape) - 1) / shape;
        return steady(x) + swing(x) * (3 + 0.33 * z);
      }
    };
  }

  /** The largest of a Gaussian process with 100 upcrossings, which neither law fits exactly. */
  private static Response rice() {
    return new Response() {
      @Override
      public double exceedance(double[] x, double level) {
        double z = Math.max(0, level - steady(x)) / swing(x);
        return -Math.expm1(-100 * Math.exp(-z * z / 2));
      }

      @Override
      public double draw(double[] x, RandomStream stream) {
        return steady(x)
            + swing(x) * Math.sqrt(2 * Math.log(100 / stream.nextStandardExponential()));
      }
    };
  }

  private static LongTermProblem problem(Case given) {
    JointDistribution.Builder joint =
        JointDistribution.builder(Families.builtIn())
            .variable("U", DistributionSpec.parse("weibull(shape=2, scale=10)"))
            .variable("sigma", DistributionSpec.parse("lognormal(mean=0.5 + 0.1 * U, cov=0.25)"));
    if (given.dimension() > 2) {
      joint
          .variable("Hs", DistributionSpec.parse("weibull(shape=3, scale=0.8 + 0.17 * U)"))
          .variable("Tp", DistributionSpec.parse("lognormal(mean=5 + 2.5 * sqrt(Hs), cov=0.15)"));
    }
    Resistance resistance = Resistance.ofStandardNormals(1, u -> strength(given, u[0]));
    LongTermProblem problem =
        LongTermProblem.of(SiteModel.of(joint.build(), 600)).withResistance(resistance);
    return given.dimension() > 2
        ? problem.withRegimes(
            List.of("operating", "parked"), x -> x[0] < 3 ? -1 : x[0] > 25 ? 1 : 0)
        : problem.withRegimes(List.of("operating"), x -> x[0] < 3 || x[0] > 25 ? -1 : 0);
  }

  private static double strength(Case given, double u) {
    return given.strength() * Math.exp(0.05 * u);
  }

  private static double lognormal(double mean, double cov, double u) {
    double variance = Math.log1p(cov * cov);
    return mean * Math.exp(Math.sqrt(variance) * u - variance / 2);
  }

  /** The midpoint rule over the site, with none of the product's code: a weight, then a state. */
  private static List<double[][]> grid(Case given) {
    List<double[][]> nodes = new ArrayList<>();
    boolean waves = given.dimension() > 2;
    double windStep = waves ? 1 : 0.25;
    double step = waves ? 0.5 : 0.125;
    for (double wind = 3 + windStep / 2; wind < (waves ? 60 : 25); wind += windStep) {
      double ofWind = windStep * wind / 50 * Math.exp(-wind * wind / 100);
      for (double a = -5; a < (waves ? 8 : 12); a += step) {
        double sigma = lognormal(0.5 + 0.1 * wind, 0.25, a);
        if (!waves) {
          nodes.add(new double[][] {{ofWind * bell(a, step)}, {wind, sigma}});
        }
        for (double b = -5; waves && b < 8; b += step) {
          double height =
              (0.8 + 0.17 * wind) * Math.cbrt(-Math.log(Erf.erfc(b / Math.sqrt(2)) / 2));
          for (double c = -6; c < 5; c += step) {
            double weight = ofWind * bell(a, step) * bell(b, step) * bell(c, step);
            if (weight > 1e-18) {
              nodes.add(
                  new double[][] {
                    {weight}, {wind, sigma, height, lognormal(5 + 2.5 * Math.sqrt(height), 0.15, c)}
                  });
            }
          }
        }
      }
    }
    return nodes;
  }

  private static double bell(double u, double step) {
    return step * Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The 50-year value, and the annual probability of failure. */
  private static double[] truth(Case given) {
    List<double[][]> nodes = grid(given);
    DoubleUnaryOperator annual =
        level -> {
          double p =
              nodes.stream()
                  .mapToDouble(node -> node[0][0] * given.response().exceedance(node[1], level))
                  .sum();
          return -Math.expm1(STATES_A_YEAR * Math.log1p(-p));
        };
    double value =
        new BrentSolver(1e-5).solve(100, y -> Math.log(annual.applyAsDouble(y) * YEARS), 15, 50);
    double pf = 0;
    for (double u = -8; u < 5; u += 0.5) {
      pf += bell(u, 0.5) * annual.applyAsDouble(strength(given, u));
    }
    return new double[] {value, pf};
  }

  private static Sampler sampler(Case given, long seed) {
    RandomStream stream = RandomStream.of(seed, 77);
    return (states, seeds) -> {
      double[][] maxima = new double[states.size()][seeds];
      for (int i = 0; i < maxima.length; i++) {
        double[] x = states.state(i);
        Arrays.setAll(
            maxima[i],
            k ->
                stream.nextDouble() < given.crashes()
                    ? Double.NaN
                    : given.response().draw(x, stream));
      }
      return maxima;
    };
  }

  private static void repeat(Case given, int first, int repeats) {
    double[] truth = truth(given);
    System.out.printf(
        Locale.ROOT,
        "%s: the 50-year value is %.4f, the annual probability %.4e%n",
        given.name(),
        truth[0],
        truth[1]);
    LongTermProblem problem = problem(given);
    int[] counts = new int[4];
    for (int seed = first; seed < first + repeats; seed++) {
      SequentialSettings settings =
          new SequentialSettings(given.law(), 20, 40, 20, 2400, 0.01, 1.5, seed);
      SequentialResult result =
          SequentialSampling.solve(
              problem, settings, sampler(given, seed), Workers.SERIAL, Progress.NONE);
      Band value = result.law().annual().returnValue(YEARS);
      Band pf = result.law().annual().failureBand(problem.resistance().orElseThrow());
      counts[0] += Math.abs(value.value() / truth[0] - 1) <= 0.02 ? 1 : 0;
      counts[1] += Math.abs(Math.log(pf.value() / truth[1])) <= Math.log(2) ? 1 : 0;
      counts[2] += value.contains(truth[0]) ? 1 : 0;
      counts[3] += pf.contains(truth[1]) ? 1 : 0;
      System.out.printf(
          Locale.ROOT,
          "  seed %2d, %4d runs: value %+.2f %% [%+.2f, %+.2f], probability x %.2f [%.2f, %.2f], shape %+.3f +- %.3f%n",
          seed,
          result.runs(),
          100 * (value.value() / truth[0] - 1),
          100 * (value.lower() / truth[0] - 1),
          100 * (value.upper() / truth[0] - 1),
          pf.value() / truth[1],
          pf.lower() / truth[1],
          pf.upper() / truth[1],
          result.tail().shape(),
          result.tail().error());
    }
    System.out.printf(
        "  of %d: value within 2 %%: %d; probability within a factor of 2: %d; covered: value %d, probability %d%n",
        repeats, counts[0], counts[1], counts[2], counts[3]);
  }
}
