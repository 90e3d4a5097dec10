package org.leeway.calibration.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.ReferencePeriods;

/**
 * The reliability that one set of partial factors gives to a class of structures.
 *
 * @param cases each design case and failure mode
 * @param period the reference period of their indices, in seconds
 */
public record CodeReliability(List<Case> cases, double period) {
  /**
   * One design case in one failure mode, designed to the limit.
   *
   * @param weight its importance; only the ratios of the weights count
   */
  public record Case(double weight, double beta, Economy economy) {}

  /** Refuses cases whose weights add up to nothing. */
  public CodeReliability {
    cases = List.copyOf(cases);
    if (!(cases.stream().mapToDouble(Case::weight).sum() > 0)) {
      throw new IllegalArgumentException("The weights must add up to more than 0");
    }
  }

  /** The weighted mean of something over the cases. */
  public double mean(ToDoubleFunction<Case> quantity) {
    double sum = cases.stream().mapToDouble(one -> one.weight * quantity.applyAsDouble(one)).sum();
    return sum / cases.stream().mapToDouble(Case::weight).sum();
  }

  /** The weighted mean of the failure probabilities. */
  public double meanPf() {
    return mean(one -> StandardNormal.survival(one.beta));
  }

  /** The weighted mean of the penalties for missing a target index. */
  public double penalty(Penalty penalty, double target) {
    return mean(one -> penalty.of(one.beta - target));
  }

  /** The weighted mean of the expected costs of failure within a life in seconds. */
  public double risk(double life, boolean losesBenefit) {
    return mean(
        one -> {
          double pf = ReferencePeriods.convert(StandardNormal.survival(one.beta), period, life);
          return one.economy.risk(pf, losesBenefit);
        });
  }

  /** The weighted mean of the benefits, less all costs. */
  public double netBenefit(double life, boolean losesBenefit) {
    return mean(one -> one.economy.benefit() - one.economy.outlay()) - risk(life, losesBenefit);
  }
}
