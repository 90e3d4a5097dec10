package org.leeway.longterm;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.leeway.linear.Elementwise;

/**
 * An exceedance whose origin is asked for: of one level, or of a random resistance, which is a
 * blend of levels.
 *
 * @param weights each level's share of the event's change when ln p changes
 */
record Event(double[] levels, double[] weights) {
  private static final double NEGLIGIBLE = 2e-3;

  static Event at(double level) {
    return new Event(new double[] {level}, new double[] {1});
  }

  /** The exceedance with this probability in one state, or the commonest if none is as likely. */
  static Event withProbability(AnnualMaximum annual, double perState) {
    Curve curve = annual.central();
    return at(curve.levelAt(Math.min(perState, Math.exp(curve.logs()[0]) / 2)));
  }

  static Event ofReturnPeriod(AnnualMaximum annual, double years) {
    return withProbability(annual, annual.perState(1 / years));
  }

  static Event ofFailure(AnnualMaximum annual, Resistance resistance) {
    Curve curve = annual.central();
    double[] levels = curve.levels();
    double[] values = resistance.values();
    double[] weights = resistance.weights();
    double[] pull = new double[levels.length];
    for (int i = 0; i < values.length; i++) {
      double expected = annual.statesPerYear() * Math.exp(curve.logAt(values[i]));
      double change = weights[i] * expected * Math.exp(-Math.min(expected, -Curve.FLOOR / 2));
      int k = curve.interval(values[i]);
      double t = Math.max(0, Math.min(1, (values[i] - levels[k]) / (levels[k + 1] - levels[k])));
      pull[k] += change * (1 - t);
      pull[k + 1] += change * t;
    }
    double[] shares = Numbers.shares(pull);
    int[] kept = IntStream.range(0, shares.length).filter(k -> shares[k] > NEGLIGIBLE).toArray();
    return kept.length == 0
        ? at(levels[levels.length - 1])
        : new Event(Numbers.pick(levels, kept), Numbers.shares(Numbers.pick(shares, kept)));
  }

  /** Failure if there is a resistance, or else the exceedance of the return value. */
  static Event main(AnnualMaximum annual, Optional<Resistance> resistance, double years) {
    return resistance
        .map(given -> ofFailure(annual, given))
        .orElseGet(() -> ofReturnPeriod(annual, years));
  }

  /** The level that counts most. */
  double chiefLevel() {
    return levels[Numbers.indexOfLargest(weights)];
  }

  /** Each state's share of the event. */
  double[] shares(Integrand integrand) {
    return blend(level -> integrand.terms(level));
  }

  /** Each state's share of the event, given its terms at any level. */
  double[] blend(DoubleFunction<double[]> terms) {
    double[] sum = Numbers.shares(terms.apply(levels[0]));
    Elementwise.scale(weights[0], sum, 0, sum.length);
    for (int k = 1; k < levels.length; k++) {
      Elementwise.addMultiple(
          weights[k], Numbers.shares(terms.apply(levels[k])), 0, sum.length, sum);
    }
    return sum;
  }
}
