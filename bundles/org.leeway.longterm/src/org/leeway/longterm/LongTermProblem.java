package org.leeway.longterm;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.leeway.probability.StandardNormal;
import org.leeway.site.SiteModel;

/**
 * What every long-term method is asked.
 *
 * @param site the law of the states
 * @param regimes the names of the ranges of states within which the response is smooth
 * @param regimeOf the index of a state's regime, or -1 where the response is taken to be nil
 * @param blocks the length of a state over that of a run
 * @param returnPeriod the years of the return value that is to be precise; above 1
 */
public record LongTermProblem(
    SiteModel site,
    List<String> regimes,
    ToIntFunction<double[]> regimeOf,
    double blocks,
    double returnPeriod,
    Optional<Resistance> resistance) {

  /** Checks the numbers. */
  public LongTermProblem {
    if (!(blocks > 0 && returnPeriod > 1) || regimes.isEmpty()) {
      throw new IllegalArgumentException("It needs a regime, a run's length and over a year");
    }
  }

  /** One regime, runs as long as a state, the 50-year value, and no resistance. */
  public static LongTermProblem of(SiteModel site) {
    return new LongTermProblem(site, List.of("all"), x -> 0, 1, 50, Optional.empty());
  }

  /** The same with a resistance. */
  public LongTermProblem withResistance(Resistance value) {
    return new LongTermProblem(site, regimes, regimeOf, blocks, returnPeriod, Optional.of(value));
  }

  /** The same with these regimes. */
  public LongTermProblem withRegimes(List<String> names, ToIntFunction<double[]> index) {
    return new LongTermProblem(site, names, index, blocks, returnPeriod, resistance);
  }

  /** The same with so many runs' lengths to a state. */
  public LongTermProblem withBlocks(double count) {
    return new LongTermProblem(site, regimes, regimeOf, count, returnPeriod, resistance);
  }

  /** The radius in standard normal space of the IFORM contour of the return period. */
  public double contourRadius() {
    return StandardNormal.inverseSurvival(1 / (returnPeriod * site.statesPerYear()));
  }
}
