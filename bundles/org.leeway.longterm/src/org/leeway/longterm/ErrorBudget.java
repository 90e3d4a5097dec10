package org.leeway.longterm;

import java.util.Arrays;
import org.leeway.probability.StandardNormal;

/**
 * The standard deviation of the annual reliability index from each source of doubt. They are taken
 * as independent. A source that was not assessed is NaN, which is not 0.
 */
public record ErrorBudget(
    double beta, double sampling, double seeds, double surrogate, double simulator, double site) {
  /** The half-width of a 90 % interval, in standard deviations. */
  public static final double WIDTH = StandardNormal.inverseSurvival(Band.TAIL);

  /**
   * The budget of a result of sequential sampling.
   *
   * @param samplingError the standard error of ln p
   * @param seedShare the share of the process's variance that is the seeds' noise
   */
  public static ErrorBudget of(
      AnnualMaximum annual, Resistance resistance, double samplingError, double seedShare) {
    double process = deviation(annual.failureBand(resistance));
    double up =
        annual
            .shifted(Numbers.tabulate(annual.levels().length, k -> samplingError))
            .failureProbability(resistance);
    double beta = StandardNormal.inverseSurvival(annual.failureProbability(resistance));
    return new ErrorBudget(
        beta,
        Math.abs(beta - StandardNormal.inverseSurvival(up)),
        process * Math.sqrt(seedShare),
        process * Math.sqrt(1 - seedShare),
        Double.NaN,
        Double.NaN);
  }

  /** With a simulator whose responses are all off by one lognormal factor, of median 1. */
  public ErrorBudget withSimulator(AnnualMaximum annual, Resistance resistance, double cov) {
    double factor = Math.exp(WIDTH * Math.sqrt(Math.log1p(cov * cov)));
    double lower = annual.failureProbability(resistance.scaled(factor));
    double upper = annual.failureProbability(resistance.scaled(1 / factor));
    return new ErrorBudget(
        beta, sampling, seeds, surrogate, deviation(new Band(upper, lower, upper)), site);
  }

  /** With the interval of the probability over refits of the site's record. */
  public ErrorBudget withSite(Band probability) {
    return new ErrorBudget(beta, sampling, seeds, surrogate, simulator, deviation(probability));
  }

  /** The five, in the order of the components. */
  public double[] deviations() {
    return new double[] {sampling, seeds, surrogate, simulator, site};
  }

  /** That of all assessed sources together. */
  public double total() {
    return Math.sqrt(
        Arrays.stream(deviations()).filter(sd -> !Double.isNaN(sd)).map(sd -> sd * sd).sum());
  }

  /** The total, were one source's deviation halved. */
  public double totalWithHalf(int source) {
    return Math.sqrt(total() * total() - 0.75 * Math.pow(deviations()[source], 2));
  }

  /** The index among {@link #deviations} of the largest. */
  public int largest() {
    return Numbers.indexOfLargest(deviations());
  }

  /** From the interval's ends, since the index of a draw far out may be infinite. */
  private static double deviation(Band probability) {
    return (index(probability.lower()) - index(probability.upper())) / (2 * WIDTH);
  }

  private static double index(double probability) {
    return StandardNormal.inverseSurvival(
        Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), probability)));
  }
}
