package com.example.leeway;

import java.util.ArrayList;
import java.util.List;
import org.leeway.probability.Argument;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Parameterisation;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.Support;
import org.osgi.service.component.annotations.Component;

/** A distribution. Units, truncation, correlation and characteristic values come with it. */
@Component
public final class LogisticFamily implements DistributionFamily {
  private static final double SD_PER_SCALE = Math.PI / Math.sqrt(3);

  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public String description() {
    return "F(x) = 1 / (1 + exp(-(x - location) / scale)).";
  }

  @Override
  public List<Parameterisation> parameterisations() {
    List<Parameterisation> all = new ArrayList<>();
    all.add(
        Parameterisation.of(
            values -> new Logistic(values[0], values[1]),
            Argument.of("location", Argument.Kind.VALUE, "the median"),
            Argument.of("scale", Argument.Kind.VALUE, "the width, above 0")));
    all.addAll(
        Parameterisation.byMoments(values -> new Logistic(values[0], values[1] / SD_PER_SCALE)));
    return all;
  }

  private record Logistic(double mean, double scale) implements Distribution {
    Logistic {
      if (!(scale > 0)) {
        throw new ProbabilityException("The scale must be above 0.").inArgument("scale");
      }
    }

    @Override
    public double logDensity(double x) {
      double z = Math.abs(x - mean) / scale;
      return -z - 2 * Math.log1p(Math.exp(-z)) - Math.log(scale);
    }

    @Override
    public double cdf(double x) {
      return 1 / (1 + Math.exp((mean - x) / scale));
    }

    @Override
    public double survival(double x) {
      return 1 / (1 + Math.exp((x - mean) / scale));
    }

    @Override
    public double quantile(double p) {
      return mean + scale * (Math.log(p) - Math.log1p(-p));
    }

    @Override
    public double inverseSurvival(double p) {
      return mean - scale * (Math.log(p) - Math.log1p(-p));
    }

    @Override
    public double sd() {
      return scale * SD_PER_SCALE;
    }

    @Override
    public Support support() {
      return Support.ALL;
    }
  }
}
