package org.leeway.active;

/** What active learning aims for, and what it may spend. Immutable. */
public final class ActiveSettings {
  /** The greatest budget. The surrogate's cost grows with the cube of the calls. */
  public static final int MAX_CALLS = 2000;

  /** The greatest batch. */
  public static final int MAX_BATCH = 100;

  private double cov = 0.05;
  private int maxCalls = 400;
  private int batch = 4;
  private long seed = 1;
  private Criterion criterion = Criterion.SUR_BICHON;
  private Sampling sampling = Sampling.AUTOMATIC;

  private ActiveSettings() {}

  /** A CoV of 5 % in at most 400 calls, four at a time by SUR-Bichon, from seed 1. */
  public static ActiveSettings defaults() {
    return new ActiveSettings();
  }

  /** Stops when both bounds lie within 1.96 times this share of the probability. */
  public ActiveSettings withCov(double target) {
    if (!(target > 0 && target < 1)) {
      throw new IllegalArgumentException("The target CoV must lie between 0 and 1: " + target);
    }
    ActiveSettings copy = copy();
    copy.cov = target;
    return copy;
  }

  /** With another budget, up to {@link #MAX_CALLS}. A larger one begins with the same calls. */
  public ActiveSettings withMaxCalls(int count) {
    ActiveSettings copy = copy();
    copy.maxCalls = within("The most calls", count, MAX_CALLS);
    return copy;
  }

  /** With this many calls chosen at a time, up to {@link #MAX_BATCH}. */
  public ActiveSettings withBatch(int count) {
    ActiveSettings copy = copy();
    copy.batch = within("The batch", count, MAX_BATCH);
    return copy;
  }

  /** With another seed. */
  public ActiveSettings withSeed(long value) {
    ActiveSettings copy = copy();
    copy.seed = value;
    return copy;
  }

  /** With another criterion. */
  public ActiveSettings withCriterion(Criterion value) {
    ActiveSettings copy = copy();
    copy.criterion = value;
    return copy;
  }

  /** With another way to sample the surrogate. */
  public ActiveSettings withSampling(Sampling value) {
    ActiveSettings copy = copy();
    copy.sampling = value;
    return copy;
  }

  double cov() {
    return cov;
  }

  int maxCalls() {
    return maxCalls;
  }

  int batch() {
    return batch;
  }

  long seed() {
    return seed;
  }

  Criterion criterion() {
    return criterion;
  }

  Sampling sampling() {
    return sampling;
  }

  private static int within(String what, int count, int most) {
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(what + " must be from 1 to " + most + ": " + count);
    }
    return count;
  }

  private ActiveSettings copy() {
    ActiveSettings copy = new ActiveSettings();
    copy.cov = cov;
    copy.maxCalls = maxCalls;
    copy.batch = batch;
    copy.seed = seed;
    copy.criterion = criterion;
    copy.sampling = sampling;
    return copy;
  }
}
