package org.leeway.probability.internal.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.laws.Require;

/**
 * Finds the mean at which a law of a given spread has a given value at a fractile. With cov, the
 * mean has the sign of that value.
 *
 * @param laws the law for each mean; it throws where there is none
 * @param spread the cov if {@code relative}, otherwise the sd
 */
record CharacteristicSearch(
    DoubleFunction<Distribution> laws,
    double value,
    double fractile,
    double spread,
    boolean relative) {
  private static final int STEPS_EACH_WAY = 160;
  private static final double STEP = 1.0 / 16;
  private static final int EDGE_HALVINGS = 30;

  Distribution law() {
    // Exact where the mean only scales the law (cov) or only shifts it (sd), as it mostly does.
    double miss = miss(value);
    double guess = relative ? value / (1 + miss / value) : value - miss;
    if ((!relative || guess / value > 0) && fits(guess, 1e-14)) {
      return laws.apply(guess);
    }
    List<Double> means = scan();
    if (means.size() == 1) {
      return laws.apply(means.get(0));
    }
    if (means.isEmpty()) {
      // If there is no law with the value as its mean either, that fault says more than ours.
      laws.apply(value);
    }
    String asked =
        "the value "
            + Require.text(value)
            + " at the fractile "
            + Require.text(fractile)
            + " with "
            + (relative ? "cov " : "sd ")
            + Require.text(spread);
    throw new ProbabilityException(
            means.isEmpty()
                ? "No law of this family has " + asked + ". Check these and the other arguments."
                : "Several laws of this family have "
                    + asked
                    + ". Give the mean instead: "
                    + means.stream().map(Require::text).collect(Collectors.joining(" or "))
                    + ".")
        .inArgument("characteristic");
  }

  private boolean fits(double mean, double tolerance) {
    return Math.abs(miss(mean)) <= tolerance * (Math.abs(value) + (relative ? 0 : spread));
  }

  /** By how much the law with this mean passes the value at the fractile; NaN if there is none. */
  private double miss(double mean) {
    try {
      return laws.apply(mean).quantile(fractile) - value;
    } catch (IllegalArgumentException noSuchLaw) {
      return Double.NaN;
    }
  }

  /** Every mean that fits, from a grid that is finest near the value. */
  private List<Double> scan() {
    List<Double> means = new ArrayList<>();
    double previous = Double.NaN;
    double previousMiss = Double.NaN;
    for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
      double offset = StrictMath.sinh(step * STEP);
      double mean =
          relative ? value * StrictMath.exp(Math.min(spread, 1) * offset) : value + spread * offset;
      double miss = miss(mean);
      if (!Double.isNaN(miss) && !Double.isNaN(previousMiss)) {
        addRoot(means, previous, previousMiss, mean, miss);
      } else if (!Double.isNaN(previousMiss)) {
        approachEdge(means, previous, previousMiss, mean);
      } else if (!Double.isNaN(miss) && !Double.isNaN(previous)) {
        approachEdge(means, mean, miss, previous);
      }
      previous = mean;
      previousMiss = miss;
    }
    return means;
  }

  /** Searches from a mean that has a law towards one that has none. */
  private void approachEdge(List<Double> means, double valid, double validMiss, double invalid) {
    for (int i = 0; i < EDGE_HALVINGS; i++) {
      double middle = 0.5 * (valid + invalid);
      double miss = miss(middle);
      if (Double.isNaN(miss)) {
        invalid = middle;
      } else {
        addRoot(means, valid, validMiss, middle, miss);
        valid = middle;
        validMiss = miss;
      }
    }
  }

  private void addRoot(List<Double> means, double a, double missA, double b, double missB) {
    if (missA < 0 != missB < 0) {
      double root =
          new BrentSolver(1e-16, 1e-16 * Math.abs(b - a), 0)
              .findRoot(this::miss, Math.min(a, b), Math.max(a, b));
      if (fits(root, 1e-9)) {
        means.add(root);
      }
    }
  }
}
