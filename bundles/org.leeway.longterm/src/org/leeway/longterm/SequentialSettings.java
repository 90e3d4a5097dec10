package org.leeway.longterm;

/**
 * How sequential sampling spends its runs.
 *
 * @param seeds the runs at each state
 * @param initial the states of the first round, shared among the regimes
 * @param batch the states of each further round
 * @param valueTolerance it stops once the return value's 90 % interval is within this share of it,
 * @param probabilityFactor and that of the failure probability within this factor
 */
public record SequentialSettings(
    ShortTermLaw law,
    int seeds,
    int initial,
    int batch,
    int maxRuns,
    double valueTolerance,
    double probabilityFactor,
    long seed) {

  /** Checks the numbers. */
  public SequentialSettings {
    if (law == ShortTermLaw.NORMAL || initial < 1 || batch < 1) {
      throw new IllegalArgumentException("It needs an extreme-value law and states to run");
    }
    if (seeds < SeedFit.leastSeeds(law)) {
      throw new LongTermException(
          "This law needs at least " + SeedFit.leastSeeds(law) + " seeds at each state.");
    }
  }

  /** Gumbel's law from 20 seeds, in at most 2,400 runs, to 1.5 % and a factor of 1.7. */
  public static SequentialSettings defaults(long seed) {
    return new SequentialSettings(ShortTermLaw.GUMBEL, 20, 40, 20, 2400, 0.015, 1.7, seed);
  }

  /**
   * The first states of each regime, which are enough to fit a plane and a process.
   *
   * @throws LongTermException if they alone take more than the most runs
   */
  public int initialInRegime(int dimension, int regimes) {
    int each = Math.max(initial / regimes, 2 * dimension + 4);
    if ((long) each * regimes * seeds > maxRuns) {
      throw new LongTermException(
          ("The first round takes "
                  + (long) each * regimes * seeds
                  + " runs, "
                  + seeds
                  + " at each of ")
              + (each * regimes + " states, but at most " + maxRuns + " are allowed. Allow more,")
              + " or take fewer seeds or initial states.");
    }
    return each;
  }
}
