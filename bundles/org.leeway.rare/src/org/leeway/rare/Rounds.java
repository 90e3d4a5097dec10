package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Takes rounds of samples until the settings are met, deciding from the sums alone. */
final class Rounds {
  /** Takes exactly this many further samples. */
  interface Sampler {
    Tally take(int count);
  }

  private static final double MIN_GROWTH = 0.1;

  private final Run run;
  private final int smallest;
  private final int largest;
  private final List<RareResult.Snapshot> history = new ArrayList<>();
  private Tally total = Tally.EMPTY;

  /** Sets the size of the first round, before which nothing is believed, and of the largest. */
  Rounds(Run run, int smallest, int largest) {
    this.run = run;
    this.smallest = smallest;
    this.largest = Math.max(smallest, largest);
  }

  /** Samples to the target CoV, or to the most samples if there is none. */
  Rounds sample(OptionalDouble targetCov, long maxSamples, Sampler sampler) {
    while (total.samples() < maxSamples
        && !(targetCov.isPresent() && total.meets(targetCov.getAsDouble()))) {
      double needed =
          targetCov.isPresent() ? total.samplesFor(targetCov.getAsDouble()) : maxSamples;
      double done = total.samples();
      double wanted =
          done == 0 ? smallest : Math.min(done, Math.max(MIN_GROWTH * done, needed - done));
      long size = Math.min(maxSamples - total.samples(), Math.min(largest, (long) wanted + 1));
      if (done > 0) {
        run.advance(done / Math.max(done + size, Math.min(maxSamples, needed)));
      }
      add(sampler.take((int) size));
    }
    return this;
  }

  void add(Tally round) {
    total = total.plus(round);
    total.estimate().ifPresent(now -> history.add(new RareResult.Snapshot(run.calls(), now)));
  }

  Tally total() {
    return total;
  }

  List<RareResult.Snapshot> history() {
    return history;
  }
}
