package org.leeway.reliability;

/**
 * Counts over blocks of samples. They are integers, so the order in which threads add them cannot
 * change a digit. The three sums of products give the scatter between blocks.
 */
record Tally(
    long blocks,
    long samples,
    long failures,
    long sizeSquares,
    long products,
    long failureSquares) {
  static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, 0);

  static Tally ofBlock(long size, long failures) {
    return new Tally(1, size, failures, size * size, size * failures, failures * failures);
  }

  Tally plus(Tally other) {
    return new Tally(
        blocks + other.blocks,
        samples + other.samples,
        failures + other.failures,
        sizeSquares + other.sizeSquares,
        products + other.products,
        failureSquares + other.failureSquares);
  }

  double pf() {
    return (double) failures / samples;
  }

  /** The sum over the blocks of (failures - pf * size)^2. */
  double scatter() {
    double pf = pf();
    return Math.max(0, failureSquares - 2 * pf * products + pf * pf * sizeSquares);
  }
}
