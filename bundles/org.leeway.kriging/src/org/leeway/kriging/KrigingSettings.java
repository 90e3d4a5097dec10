package org.leeway.kriging;

import org.eclipse.jdt.annotation.Nullable;

/** The form of a model, and how its hyperparameters are found. Immutable. */
public final class KrigingSettings {
  private Trend trend = Trend.CONSTANT;
  private Kernel kernel = Kernel.MATERN_5_2;
  private Nugget nugget = Nugget.AUTOMATIC;
  private int starts = 5;
  private long seed = 1;
  private @Nullable Hyperparameters given;
  private boolean fixed;

  private KrigingSettings() {}

  /** A constant trend, Mat&eacute;rn 5/2, an automatic nugget, and five starts from seed 1. */
  public static KrigingSettings defaults() {
    return new KrigingSettings();
  }

  /** With another trend. */
  public KrigingSettings withTrend(Trend value) {
    KrigingSettings copy = copy();
    copy.trend = value;
    return copy;
  }

  /** With another kernel. */
  public KrigingSettings withKernel(Kernel value) {
    KrigingSettings copy = copy();
    copy.kernel = value;
    return copy;
  }

  /** With another rule for the nugget. */
  public KrigingSettings withNugget(Nugget value) {
    KrigingSettings copy = copy();
    copy.nugget = value;
    return copy;
  }

  /** With this many local searches for the likeliest hyperparameters, at least 1. */
  public KrigingSettings withStarts(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("starts must be at least 1: " + count);
    }
    KrigingSettings copy = copy();
    copy.starts = count;
    return copy;
  }

  /** With another seed for the searches' starting points. */
  public KrigingSettings withSeed(long value) {
    KrigingSettings copy = copy();
    copy.seed = value;
    return copy;
  }

  /** The first search starts here. With {@code withStarts(1)} that makes a cheap refit. */
  public KrigingSettings withWarmStart(Hyperparameters start) {
    KrigingSettings copy = copy();
    copy.given = start;
    copy.fixed = false;
    return copy;
  }

  /** No search: only the trend's coefficients are estimated, at the cost of one factorisation. */
  public KrigingSettings withFixed(Hyperparameters values) {
    KrigingSettings copy = withWarmStart(values);
    copy.fixed = true;
    return copy;
  }

  /** The trend. */
  public Trend trend() {
    return trend;
  }

  /** The kernel. */
  public Kernel kernel() {
    return kernel;
  }

  /** The rule for the nugget. */
  public Nugget nugget() {
    return nugget;
  }

  int starts() {
    return starts;
  }

  long seed() {
    return seed;
  }

  @Nullable
  Hyperparameters given() {
    return given;
  }

  boolean isFixed() {
    return fixed;
  }

  private KrigingSettings copy() {
    KrigingSettings copy = new KrigingSettings();
    copy.trend = trend;
    copy.kernel = kernel;
    copy.nugget = nugget;
    copy.starts = starts;
    copy.seed = seed;
    copy.given = given;
    copy.fixed = fixed;
    return copy;
  }
}
