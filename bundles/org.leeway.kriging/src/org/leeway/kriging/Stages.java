package org.leeway.kriging;

import org.leeway.parallel.Progress;

/** Shares one report of progress among stages whose number is not known beforehand. */
final class Stages {
  private final Progress whole;
  private double taken;

  Stages(Progress whole) {
    this.whole = whole;
  }

  void checkCancelled() {
    whole.checkCancelled();
  }

  /** A stage with a share of what is left. One with no share can only be cancelled. */
  synchronized Progress next(double share) {
    double from = taken;
    double width = share * (1 - from);
    taken += width;
    return new Progress() {
      @Override
      public void report(double fraction) {
        if (width > 0) {
          whole.report(from + width * fraction);
        }
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
