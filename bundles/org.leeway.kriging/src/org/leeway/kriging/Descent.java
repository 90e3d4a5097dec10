package org.leeway.kriging;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;

/**
 * Minimises within a box by projected BFGS steps. Commons Math has no method that takes both bounds
 * and gradients. The tolerances suit a log-likelihood, of which a hundredth means nothing.
 */
final class Descent {
  private static final int MAX_ITERATIONS = 200;
  private static final double USUAL_ITERATIONS = 10;
  private static final int MAX_TRIALS = 8;
  private static final double LONGEST_STEP = 2;
  private static final double SUFFICIENT = 1e-4;
  private static final double NEGLIGIBLE_GAIN = 1e-3;

  /** A function whose gradient costs more than its value. */
  interface Objective {
    /** The value, or infinity where there is none. */
    double value(double[] parameters);

    /** The gradient where the value was last taken. */
    double[] gradient();
  }

  /** Where a descent ended. */
  record Minimum(double[] point, double value, boolean converged) {}

  private final Objective objective;
  private final double[] lower;
  private final double[] upper;
  private final int size;
  private final double[][] curvature;
  private double[] point;
  private double value;
  private double[] gradient;
  private boolean fresh = true;

  private Descent(Objective objective, double[] start, double[] lower, double[] upper) {
    this.objective = objective;
    this.lower = lower;
    this.upper = upper;
    size = start.length;
    curvature = new double[size][size];
    gradient = new double[size];
    point = clamp(start, lower, upper);
    value = objective.value(point);
  }

  static Minimum minimise(
      Objective objective, double[] start, double[] lower, double[] upper, Progress progress) {
    Descent descent = new Descent(objective, start, lower, upper);
    boolean converged = Double.isFinite(descent.value) && descent.run(progress);
    return new Minimum(descent.point, descent.value, converged);
  }

  static double[] clamp(double[] point, double[] lower, double[] upper) {
    double[] inside = new double[point.length];
    Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], point[i])));
    return inside;
  }

  private boolean run(Progress progress) {
    gradient = objective.gradient();
    forgetCurvature();
    int smallGains = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      progress.checkCancelled();
      progress.report(iteration / (iteration + USUAL_ITERATIONS));
      double before = value;
      if (step(direction())) {
        smallGains = before - value < NEGLIGIBLE_GAIN ? smallGains + 1 : 0;
      } else if (fresh) {
        // Not even the steepest way leads down: what is left is rounding.
        return true;
      } else {
        forgetCurvature();
        smallGains++;
      }
      if (smallGains == 2) {
        return true;
      }
    }
    return false;
  }

  private void forgetCurvature() {
    double steepest = 1;
    for (int i : free(gradient, -1)) {
      steepest = Math.max(steepest, Math.abs(gradient[i]));
    }
    setCurvature(steepest);
    fresh = true;
  }

  private void setCurvature(double diagonal) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(curvature[i], 0);
      curvature[i][i] = diagonal;
    }
  }

  /** The parameters that can move along a vector, or against it. */
  private int[] free(double[] vector, int sign) {
    return IntStream.range(0, size)
        .filter(i -> sign * vector[i] < 0 ? point[i] > lower[i] : point[i] < upper[i])
        .toArray();
  }

  /** Newton's step in the parameters that no bound holds. */
  private double[] direction() {
    int[] free = free(gradient, -1);
    while (true) {
      double[] direction = newton(free);
      int[] movable = free(direction, 1);
      int[] both = Arrays.stream(free).filter(i -> Arrays.binarySearch(movable, i) >= 0).toArray();
      if (both.length == free.length) {
        return direction;
      }
      free = both;
    }
  }

  private double[] newton(int[] free) {
    double[][] reduced = new double[free.length][];
    Arrays.setAll(reduced, row -> TrainingSet.pick(curvature[free[row]], free));
    double[] direction = new double[size];
    Optional<Cholesky> factor = Cholesky.inPlace(reduced);
    if (factor.isPresent()) {
      double[] solution = TrainingSet.pick(gradient, free);
      factor.get().solveLower(solution);
      factor.get().solveUpper(solution);
      for (int row = 0; row < free.length; row++) {
        direction[free[row]] = -solution[row];
      }
    }
    return direction;
  }

  private boolean step(double[] direction) {
    double longest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
    double length = Math.min(1, LONGEST_STEP / longest);
    double slope = dot(gradient, direction);
    for (int trial = 0; trial < MAX_TRIALS && -slope * length > NEGLIGIBLE_GAIN / 100; trial++) {
      double[] next = point.clone();
      Elementwise.addMultiple(length, direction, 0, size, next);
      next = clamp(next, lower, upper);
      double[] moved = difference(next, point);
      double reached = objective.value(next);
      if (reached < value + SUFFICIENT * Math.min(0, dot(gradient, moved))) {
        double[] nextGradient = objective.gradient();
        learn(moved, difference(nextGradient, gradient));
        point = next;
        value = reached;
        gradient = nextGradient;
        return true;
      }
      double parabola = -slope * length / (2 * (reached - value - slope * length));
      length *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
    }
    return false;
  }

  /** The BFGS update, with Powell's damping to keep the curvature positive. */
  private void learn(double[] moved, double[] change) {
    if (fresh && dot(moved, change) > 0) {
      setCurvature(dot(moved, change) / dot(moved, moved));
    }
    fresh = false;
    double[] expected = new double[size];
    Arrays.setAll(expected, i -> dot(curvature[i], moved));
    double assumed = dot(moved, expected);
    double found = dot(moved, change);
    if (found < 0.2 * assumed) {
      double share = 0.8 * assumed / (assumed - found);
      Elementwise.scale(share, change, 0, size);
      Elementwise.addMultiple(1 - share, expected, 0, size, change);
      found = dot(moved, change);
    }
    for (int i = 0; i < size; i++) {
      Elementwise.addMultiple(change[i] / found, change, 0, size, curvature[i]);
      Elementwise.addMultiple(-expected[i] / assumed, expected, 0, size, curvature[i]);
    }
  }

  private double dot(double[] a, double[] b) {
    return Elementwise.dot(a, b, 0, size);
  }

  private double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    Elementwise.addMultiple(-1, b, 0, size, difference);
    return difference;
  }
}
