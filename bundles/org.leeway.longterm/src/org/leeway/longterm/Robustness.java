package org.leeway.longterm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.leeway.linear.Elementwise;

/**
 * What a long-term law would be under other laws of the site, found with no new simulation by
 * giving its states the ratio of the densities as a weight (HIPERWIND D4.2, Eq. 8.5). Immutable.
 */
public final class Robustness {
  /** With fewer effective states a replicate's probability is off by more than about a fifth. */
  public static final double LEAST_EFFECTIVE = 30;

  /**
   * The answer under one other law.
   *
   * @param probability NaN without a resistance
   * @param effective the effective number of the states from which the exceedance then comes
   */
  public record Replicate(double returnValue, double probability, double effective) {
    /** Whether a few states carry all the weight. */
    public boolean isDegenerate() {
      return effective < LEAST_EFFECTIVE;
    }
  }

  private final LongTermLaw law;
  private final Optional<Resistance> resistance;
  private final double returnPeriod;
  private final double[] logDensities;
  private final double[][] shares;

  private Robustness(
      LongTermLaw law,
      Optional<Resistance> resistance,
      double returnPeriod,
      double[] logDensities) {
    this.law = law;
    this.resistance = resistance;
    this.returnPeriod = returnPeriod;
    this.logDensities = logDensities.clone();
    shares =
        Arrays.stream(law.annual().levels())
            .mapToObj(level -> Numbers.shares(law.integrand().terms(level)))
            .toArray(double[][]::new);
  }

  /** Prepares a law, given the log density at each of its states under which it was integrated. */
  public static Robustness of(
      LongTermLaw law,
      Optional<Resistance> resistance,
      double returnPeriod,
      double[] logDensities) {
    return new Robustness(law, resistance, returnPeriod, logDensities);
  }

  /** The answer under another log density. */
  public Replicate under(ToDoubleFunction<double[]> logDensity) {
    double[] others = law.integrand().states().evaluate(logDensity);
    // A state that rounding puts on the edge of the first law's support has no ratio, and no share.
    double[] ratios =
        Numbers.tabulate(
            others.length,
            i ->
                Double.isFinite(logDensities[i])
                    ? Math.exp(Math.min(-Curve.FLOOR / 2, others[i] - logDensities[i]))
                    : 0);
    double[] shifts =
        Arrays.stream(shares)
            .mapToDouble(row -> Math.log(Elementwise.dot(row, ratios, 0, ratios.length)))
            .toArray();
    AnnualMaximum annual = law.annual().shifted(shifts);
    Integrand integrand = law.integrand();
    double[] weights =
        Numbers.tabulate(ratios.length, i -> ratios[i] * integrand.states().weight()[i]);
    Integrand reweighted =
        new Integrand(
            integrand.states().withWeights(weights),
            integrand.law(),
            integrand.parameters(),
            integrand.blocks());
    double effective =
        shifts[0] > Curve.FLOOR
            ? Numbers.effectiveSize(Event.main(annual, resistance, returnPeriod).shares(reweighted))
            : 0;
    return new Replicate(
        annual.level(1 / returnPeriod),
        resistance.map(annual::failureProbability).orElse(Double.NaN),
        effective);
  }

  /** The median and the 90 % interval of a figure over replicates. */
  public static Band band(List<Replicate> replicates, ToDoubleFunction<Replicate> figure) {
    double[] values = replicates.stream().mapToDouble(figure).toArray();
    return Band.around(Numbers.quantile(values, 0.5), values);
  }
}
