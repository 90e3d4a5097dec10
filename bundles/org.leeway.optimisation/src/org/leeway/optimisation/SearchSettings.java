package org.leeway.optimisation;

/**
 * How hard a {@link Minimiser} looks. Lengths are shares of each variable's range.
 *
 * @param furtherStarts the searches from points spread over the bounds, after the given one
 * @param maxIterations the most steps of one search
 * @param tolerance the length of a step at which a search ends
 * @param differenceStep the step of the central differences
 */
public record SearchSettings(
    int furtherStarts, int maxIterations, double tolerance, double differenceStep) {
  /** For a model whose noise is below about 1e-8. */
  public static final SearchSettings DEFAULTS = new SearchSettings(2, 300, 1e-6, 1e-4);

  /** Refuses values with which no search can run. */
  public SearchSettings {
    if (furtherStarts < 0 || maxIterations < 1) {
      throw new IllegalArgumentException("A search needs a start and an iteration");
    }
    if (!(tolerance > 0 && differenceStep > 0 && differenceStep <= 0.25)) {
      throw new IllegalArgumentException("Bad steps: " + tolerance + ", " + differenceStep);
    }
  }

  /** The same settings with another number of further starts. */
  public SearchSettings withFurtherStarts(int count) {
    return new SearchSettings(count, maxIterations, tolerance, differenceStep);
  }
}
