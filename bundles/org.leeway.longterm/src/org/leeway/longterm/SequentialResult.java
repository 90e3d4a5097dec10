package org.leeway.longterm;

import java.util.List;

/**
 * What sequential sampling found.
 *
 * @param precise whether the intervals met their tolerances
 * @param samplingError the standard error of ln p that sampling the states leaves
 * @param seedShare the share of the process's variance of ln p that is the seeds' noise
 * @param unsimulated the share of the origin whose nearest runs failed or could not be fitted
 */
public record SequentialResult(
    LongTermLaw law,
    List<Round> rounds,
    List<Trial> trials,
    boolean precise,
    double samplingError,
    double seedShare,
    double unsimulated,
    TailShape tail) {

  /** The answer after so many runs; the probability is NaN without a resistance. */
  public record Round(int runs, Band returnValue, Band probability) {}

  /** The runs that were asked for, failed ones included. */
  public int runs() {
    return rounds.get(rounds.size() - 1).runs();
  }
}
