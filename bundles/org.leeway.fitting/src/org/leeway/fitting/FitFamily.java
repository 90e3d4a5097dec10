package org.leeway.fitting;

import java.util.Locale;
import java.util.function.Function;

/** The families that can be fitted by maximum likelihood. More may be added. */
public enum FitFamily {
  NORMAL(2, Estimators::normal),
  LOGNORMAL(2, Estimators::lognormal),
  /** For maxima. */
  GUMBEL(2, Extremes::gumbel),
  /** The local maximum of the likelihood that is nearest to the Gumbel law. */
  GEV(3, Extremes::gev),
  /** With its location at 0. */
  WEIBULL(2, Extremes::weibull),
  /** With its location fitted too, from 0 up to below the smallest value. */
  WEIBULL_3(3, Extremes::shiftedWeibull),
  GAMMA(2, Estimators::gamma),
  /** With its location at 0. */
  EXPONENTIAL(1, Estimators::exponential),
  /** With its location at 0. */
  RAYLEIGH(1, Estimators::rayleigh),
  /** From 0 to 1. */
  BETA(2, Estimators::beta),
  /** From the smallest value to the largest. */
  UNIFORM(2, Estimators::uniform);

  private final int parameters;
  private final Function<Sample, NamedLaw> estimator;

  FitFamily(int parameters, Function<Sample, NamedLaw> estimator) {
    this.parameters = parameters;
    this.estimator = estimator;
  }

  /** The name that users type, such as {@code weibull-3}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The number of parameters that are fitted. */
  public int parameters() {
    return parameters;
  }

  /**
   * The member of this family under which the sample is most likely.
   *
   * @throws FitException if values are too few or outside the support, or there is no maximum
   */
  public Fit fit(Sample sample) {
    NamedLaw law = estimate(sample);
    double logLikelihood = sample.effectiveSize() * sample.average(law.distribution()::logDensity);
    if (!Double.isFinite(logLikelihood)) {
      throw new FitException("The likelihood is not finite.");
    }
    return new Fit(this, sample, law, logLikelihood);
  }

  NamedLaw estimate(Sample sample) {
    if (sample.size() < parameters + 2) {
      throw new FitException("It needs at least " + (parameters + 2) + " values.");
    }
    sample.requireScatter();
    return estimator.apply(sample);
  }
}
