package org.leeway.probability.internal.laws;

import static org.leeway.probability.Parameterisation.byMoments;
import static org.leeway.probability.Parameterisation.of;
import static org.leeway.probability.internal.arguments.MomentForm.MEAN;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.probability.Argument;
import org.leeway.probability.Argument.Kind;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Parameterisation;

/** The families that come with Leeway, made from the API that a plug-in has. */
public record BuiltInFamily(
    String name, String description, List<Parameterisation> parameterisations)
    implements DistributionFamily {
  private static final Argument SCALE = Argument.of("scale", Kind.VALUE, "scale, above 0");
  private static final Argument SHAPE = Argument.of("shape", Kind.NUMBER, "shape, above 0");
  private static final Argument RATE = Argument.of("rate", Kind.RATE, "reciprocal of the scale");
  private static final Argument LOCATION =
      Argument.of("location", Kind.VALUE, "value with F = 1/e; the mode of a Gumbel law");
  private static final Argument START =
      Argument.of("location", Kind.VALUE, "least value").withDefault(0);
  private static final Argument MIN = Argument.of("min", Kind.VALUE, "least value");
  private static final Argument MAX = Argument.of("max", Kind.VALUE, "greatest value");

  /** All built-in families. */
  public static List<DistributionFamily> all() {
    return List.of(
        normal(),
        lognormal(),
        gumbel(),
        gev(),
        weibull(),
        uniform(),
        exponential(),
        gamma(),
        beta(),
        rayleigh(),
        bernoulli(),
        constant());
  }

  private static DistributionFamily family(
      String name, String description, List<Parameterisation> byMoments, Parameterisation... own) {
    return new BuiltInFamily(
        name, description, Stream.concat(Stream.of(own), byMoments.stream()).toList());
  }

  private static DistributionFamily normal() {
    return family(
        "normal", "The normal (Gaussian) law.", byMoments(v -> Normal.ofMeanAndSd(v[0], v[1])));
  }

  private static DistributionFamily lognormal() {
    Argument mu = Argument.of("mu", Kind.LOGARITHM, "mean of the logarithm of the value in SI");
    Argument sigma = Argument.of("sigma", Kind.NUMBER, "standard deviation of the logarithm");
    return family(
        "lognormal",
        "The law whose natural logarithm is normal; mean and sd are those of the variable itself.",
        byMoments(v -> Lognormal.ofMeanAndSd(v[0], v[1])),
        of(v -> Lognormal.ofMuAndSigma(v[0], v[1]), mu, sigma),
        of(
            v -> Lognormal.ofMedianAndSigma(v[0], v[1]),
            Argument.of("median", Kind.VALUE, "median"),
            sigma));
  }

  private static DistributionFamily gumbel() {
    return family(
        "gumbel",
        "The Gumbel law of maxima: F = exp(-exp(-(x - location) / scale)).",
        byMoments(v -> ExtremeValue.ofMeanSdAndShape(v[0], v[1], 0)),
        of(v -> ExtremeValue.ofLocationScaleAndShape(v[0], v[1], 0), LOCATION, SCALE));
  }

  private static DistributionFamily gev() {
    Argument shape =
        Argument.of(
            "shape", Kind.NUMBER, "above 0 for a heavy upper tail, below 0 for an upper end");
    return family(
        "gev",
        "The generalised extreme value law: F = exp(-(1 + shape (x - location) / scale)^(-1/shape)). The shape has the opposite sign to SciPy's c.",
        byMoments(v -> ExtremeValue.ofMeanSdAndShape(v[0], v[1], v[2]), shape),
        of(v -> ExtremeValue.ofLocationScaleAndShape(v[0], v[1], v[2]), LOCATION, SCALE, shape));
  }

  private static DistributionFamily weibull() {
    return family(
        "weibull",
        "The Weibull law of minima: F = 1 - exp(-((x - location) / scale)^shape).",
        byMoments(v -> Weibull.ofMeanSdAndLocation(v[0], v[1], v[2]), START),
        of(v -> Weibull.ofShapeScaleAndLocation(v[0], v[1], v[2]), SHAPE, SCALE, START));
  }

  private static DistributionFamily uniform() {
    return family(
        "uniform",
        "The uniform law from min to max.",
        byMoments(v -> Uniform.ofMeanAndSd(v[0], v[1])),
        of(v -> Uniform.ofMinAndMax(v[0], v[1]), MIN, MAX));
  }

  private static DistributionFamily exponential() {
    return family(
        "exponential",
        "The exponential law: F = 1 - exp(-rate (x - location)). Given sd or cov, it starts at mean - sd.",
        byMoments(v -> Weibull.ofShapeMeanAndSd(1, v[0], v[1])),
        of(v -> Weibull.ofShapeMeanAndLocation(1, v[0], v[1]), MEAN, START),
        of(
            v -> Weibull.ofShapeScaleAndLocation(1, 1 / Require.positive("rate", v[0]), v[1]),
            RATE,
            START));
  }

  private static DistributionFamily gamma() {
    return family(
        "gamma",
        "The gamma law, with density proportional to x^(shape - 1) exp(-x / scale).",
        byMoments(v -> GammaLaw.ofMeanAndSd(v[0], v[1])),
        of(v -> GammaLaw.ofShapeAndScale(v[0], v[1]), SHAPE, SCALE),
        of(v -> GammaLaw.ofShapeAndScale(v[0], 1 / Require.positive("rate", v[1])), SHAPE, RATE));
  }

  private static DistributionFamily beta() {
    Argument alpha = Argument.of("alpha", Kind.NUMBER, "shape at the lower end, above 0");
    Argument beta = Argument.of("beta", Kind.NUMBER, "shape at the upper end, above 0");
    Argument min = MIN.withDefault(0);
    Argument max = MAX.withDefault(1);
    return family(
        "beta",
        "The beta law, with density proportional to (x - min)^(alpha - 1) (max - x)^(beta - 1).",
        byMoments(v -> BetaLaw.ofMeanAndSd(v[0], v[1], v[2], v[3]), min, max),
        of(v -> BetaLaw.ofShapes(v[0], v[1], v[2], v[3]), alpha, beta, min, max));
  }

  private static DistributionFamily rayleigh() {
    return family(
        "rayleigh",
        "The Rayleigh law: F = 1 - exp(-((x - location) / scale)^2 / 2). Given sd or cov, it starts at mean - 1.913 sd.",
        byMoments(v -> Weibull.ofShapeMeanAndSd(2, v[0], v[1])),
        of(
            v ->
                Weibull.ofShapeScaleAndLocation(
                    2, Math.sqrt(2) * Require.positive("scale", v[0]), v[1]),
            SCALE,
            START),
        of(v -> Weibull.ofShapeMeanAndLocation(2, v[0], v[1]), MEAN, START));
  }

  private static DistributionFamily bernoulli() {
    return family(
        "bernoulli",
        "The law that is 1 with probability p, and otherwise 0.",
        List.of(),
        of(v -> Bernoulli.of("p", v[0]), Argument.of("p", Kind.NUMBER, "probability of 1")),
        of(v -> Bernoulli.of("mean", v[0]), Argument.of("mean", Kind.NUMBER, "the same as p")));
  }

  private static DistributionFamily constant() {
    return family(
        "constant",
        "A value without scatter.",
        List.of(),
        of(v -> new Constant(v[0]), Argument.of("value", Kind.VALUE, "the value")),
        of(v -> new Constant(v[0]), MEAN));
  }
}
