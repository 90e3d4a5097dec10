package org.leeway.site;

import java.util.List;
import org.leeway.probability.Argument;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Parameterisation;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.site.internal.ScoreLaw;

/**
 * The family F = (1 - exp(-(x / scale)^shape))^exponent, whose third parameter lets one law follow
 * both the body and the upper tail of wave heights.
 */
public class ExponentiatedWeibull implements DistributionFamily {
  /** The name that users type. */
  public static final String NAME = "exponentiated_weibull";

  /**
   * (x / scale)^shape at the fractile p, which is -ln(1 - p^(1 / exponent)).
   *
   * @param logP ln p
   */
  public static double reduced(double logP, double exponent) {
    return -logOneMinusExp(logP / exponent);
  }

  /** ln(1 - e^a) for a below 0, with its digits at both ends. */
  private static double logOneMinusExp(double a) {
    return a < -0.7 ? Math.log1p(-Math.exp(a)) : Math.log(-Math.expm1(a));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "F = (1 - exp(-(x / scale)^shape))^exponent, as fitted to wave heights.";
  }

  @Override
  public List<Parameterisation> parameterisations() {
    return List.of(
        Parameterisation.of(
            values -> new Law(values[0], values[1], values[2]),
            Argument.of("shape", Argument.Kind.NUMBER, "shape, above 0"),
            Argument.of("scale", Argument.Kind.VALUE, "scale, above 0"),
            Argument.of("exponent", Argument.Kind.NUMBER, "power of the Weibull law, above 0")));
  }

  private static final class Law extends ScoreLaw {
    private final double shape;
    private final double scale;
    private final double exponent;

    Law(double shape, double scale, double exponent) {
      if (!(shape > 0 && scale > 0 && exponent > 0)) {
        throw new ProbabilityException("shape, scale and exponent must be above 0.");
      }
      this.shape = shape;
      this.scale = scale;
      this.exponent = exponent;
    }

    @Override
    public double fromStandardNormal(double u) {
      return scale
          * Math.pow(
              reduced(Double.isInfinite(u) ? Math.min(u, 0) : StandardNormal.logCdf(u), exponent),
              1 / shape);
    }

    @Override
    public double toStandardNormal(double x) {
      return scoreOfLog(exponent * logOneMinusExp(-Math.pow(Math.max(x, 0) / scale, shape)));
    }

    @Override
    public double logDensity(double x) {
      if (x <= 0 || x == Double.POSITIVE_INFINITY) {
        return Double.NEGATIVE_INFINITY;
      }
      double reduced = Math.pow(x / scale, shape);
      return Math.log(exponent * shape * reduced / x)
          - reduced
          + (exponent - 1) * logOneMinusExp(-reduced);
    }

    @Override
    public Support support() {
      return new Support(0, Double.POSITIVE_INFINITY);
    }
  }
}
