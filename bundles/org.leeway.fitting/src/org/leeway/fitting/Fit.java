package org.leeway.fitting;

/** A maximum-likelihood fit. Immutable. */
public final class Fit {
  private final FitFamily family;
  private final Sample sample;
  private final NamedLaw law;
  private final double logLikelihood;

  Fit(FitFamily family, Sample sample, NamedLaw law, double logLikelihood) {
    this.family = family;
    this.sample = sample;
    this.law = law;
    this.logLikelihood = logLikelihood;
  }

  /** The family that was fitted. */
  public FitFamily family() {
    return family;
  }

  /** The values that it was fitted to. */
  public Sample sample() {
    return sample;
  }

  /** The fitted law with its arguments. */
  public NamedLaw law() {
    return law;
  }

  /** The sum of the log densities in SI, with any weights scaled to the effective size. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Akaike's criterion, 2k - 2 ln L; less is better. */
  public double aic() {
    return 2 * family.parameters() - 2 * logLikelihood;
  }
}
