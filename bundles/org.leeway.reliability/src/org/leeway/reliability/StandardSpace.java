package org.leeway.reliability;

import static org.leeway.reliability.internal.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leeway.parallel.Progress;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.internal.Vectors;

/**
 * The limit state as a function of standard normal u, for one run of FORM. It counts the calls and
 * remembers the nearest points seen beyond the limit state and where g is NaN, since either can
 * prove a design point wrong. Points that are passed in must not be changed afterwards.
 */
final class StandardSpace {
  /** Out here a NaN comes from the tails of the distributions rather than from the formula. */
  private static final double UNDERFLOW_DISTANCE = 37;

  private static final int MAX_BLOCK = 256;

  /** The point nearest to the origin among those offered. */
  private static final class Nearest {
    private double squaredDistance = Double.POSITIVE_INFINITY;
    private Optional<double[]> point = Optional.empty();

    void offer(double[] u) {
      if (dot(u, u) < squaredDistance) {
        squaredDistance = dot(u, u);
        point = Optional.of(u);
      }
    }
  }

  private final ReliabilityProblem problem;
  private final JointDistribution distribution;
  private final LimitState limitState;
  private final double differenceStep;
  private final Progress progress;
  private final Nearest beyond = new Nearest();
  private final Nearest undefined = new Nearest();
  private final double[] lastX;
  private final double atOrigin;
  private double[] lastU;
  private long calls;
  private long gradientCalls;

  StandardSpace(ReliabilityProblem problem, FormSettings settings, Progress progress) {
    this.problem = problem;
    this.distribution = problem.distribution();
    this.limitState = problem.limitState();
    this.differenceStep = settings.differenceStep();
    this.progress = progress;
    this.lastU = new double[distribution.dimension()];
    this.lastX = new double[lastU.length];
    distribution.toPhysical(lastU, lastX);
    this.atOrigin = limitState.value(lastX);
    this.calls = 1;
  }

  static boolean isInRange(double[] u) {
    return dot(u, u) < UNDERFLOW_DISTANCE * UNDERFLOW_DISTANCE;
  }

  int dimension() {
    return lastX.length;
  }

  int[] freeAxes() {
    return problem.freeAxes();
  }

  /** Says why no gradient method can take this problem, if that is so. */
  Optional<String> obstacle() {
    if (!problem.discreteInputs().isEmpty()) {
      return Optional.of(
          "FORM and SORM cannot take the discrete variable '"
              + problem.discreteInputs().get(0)
              + "'. Use a sampling method, or one load case for each of its values.");
    }
    return freeAxes().length == 0
        ? Optional.of(
            "The limit state depends on no random variable: it is always "
                + Text.number(atOrigin)
                + ".")
        : Optional.empty();
  }

  double atOrigin() {
    return atOrigin;
  }

  boolean originFails() {
    return atOrigin <= 0;
  }

  boolean isOrigin(double[] u) {
    return dot(u, u) == 0;
  }

  /** Tells whether a value of g lies on the other side of the limit state than the origin. */
  boolean isBeyond(double g) {
    return originFails() ? g > 0 : g <= 0;
  }

  double value(double[] u) {
    progress.checkCancelled();
    return seen(u, limitState.value(moveTo(u)));
  }

  double[] values(List<double[]> points) {
    double[] g = new double[points.size()];
    for (int start = 0; start < g.length; start += MAX_BLOCK) {
      progress.checkCancelled();
      int count = Math.min(MAX_BLOCK, g.length - start);
      double[][] block = new double[dimension()][count];
      for (int k = 0; k < count; k++) {
        double[] u = points.get(start + k);
        for (int i = 0; i < u.length; i++) {
          block[i][k] = u[i];
        }
      }
      double[] out = new double[count];
      distribution.toPhysical(block, block, count);
      limitState.evaluate(block, count, out);
      for (int k = 0; k < count; k++) {
        g[start + k] = seen(points.get(start + k), out[k]);
      }
    }
    return g;
  }

  boolean hasExactGradient() {
    return limitState instanceof DifferentiableLimitState;
  }

  /** The gradient at a point where the value g is known. */
  double[] gradient(double[] u, double g) {
    if (hasExactGradient()) {
      return exactGradient(u);
    }
    double[] forward = differences(u, g, differenceStep);
    return Arrays.stream(forward).allMatch(Double::isFinite)
        ? forward
        : differences(u, g, -differenceStep);
  }

  double[] exactGradient(double[] u) {
    progress.checkCancelled();
    double[] gradient = exactGradientByX(moveTo(u));
    distribution.pullBack(u, lastX, gradient, gradient);
    return gradient;
  }

  /** The gradient by the variables themselves; differences are scaled by each one's spread. */
  double[] gradientByX(double[] x, double[] spreads) {
    if (hasExactGradient()) {
      return exactGradientByX(x);
    }
    double g = limitState.value(x);
    calls += 1 + x.length;
    double[] gradient = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      progress.checkCancelled();
      double[] moved = x.clone();
      double scale = spreads[i] > 0 ? spreads[i] : Math.abs(x[i]);
      moved[i] += differenceStep * (scale > 0 ? scale : 1);
      gradient[i] = (limitState.value(moved) - g) / (moved[i] - x[i]);
    }
    return gradient;
  }

  /** Returns a unit vector from a fixed sequence that is spread over all directions. */
  double[] direction(int index) {
    RandomStream stream = RandomStream.of(0, index);
    double[] direction = new double[dimension()];
    for (int axis : freeAxes()) {
      direction[axis] = stream.nextStandardNormal();
    }
    return Vectors.divided(direction, Vectors.norm(direction));
  }

  double[] physical(double[] u) {
    return moveTo(u).clone();
  }

  String describe(double[] u) {
    return Text.point(problem.names(), physical(u));
  }

  Attempt invalid(double[] u, List<Iteration> history) {
    return new Attempt.Failed(Status.INVALID, problem.undefinedAt(physical(u)), u, history);
  }

  /** Refuses a design point if g is undefined somewhere that is more likely. */
  Attempt unlessUndefinedNearer(Attempt.Converged point) {
    return undefined.squaredDistance < point.beta() * point.beta()
        ? invalid(undefined.point.orElseThrow(), point.history())
        : point;
  }

  Optional<double[]> nearestBeyond() {
    return beyond.point;
  }

  Optional<double[]> nearestUndefined() {
    return undefined.point;
  }

  long calls() {
    return calls;
  }

  long gradientCalls() {
    return gradientCalls;
  }

  private double[] exactGradientByX(double[] x) {
    double[] gradient = new double[x.length];
    ((DifferentiableLimitState) limitState).gradient(x, gradient);
    gradientCalls++;
    return gradient;
  }

  private double[] differences(double[] u, double g, double step) {
    int[] axes = freeAxes();
    double[] gradient = new double[u.length];
    for (int start = 0; start < axes.length; start += MAX_BLOCK) {
      List<double[]> points = new ArrayList<>();
      for (int k = start; k < Math.min(axes.length, start + MAX_BLOCK); k++) {
        points.add(Vectors.plus(u, step, Vectors.axis(u.length, axes[k])));
      }
      double[] moved = values(points);
      for (int k = 0; k < moved.length; k++) {
        gradient[axes[start + k]] = (moved[k] - g) / step;
      }
    }
    return gradient;
  }

  /** A gradient mostly follows a value at the same point, so the last x is kept. */
  private double[] moveTo(double[] u) {
    if (!Arrays.equals(u, lastU)) {
      distribution.toPhysical(u, lastX);
      lastU = u;
    }
    return lastX;
  }

  private double seen(double[] u, double g) {
    calls++;
    if (Double.isNaN(g) && isInRange(u)) {
      undefined.offer(u);
    } else if (isBeyond(g)) {
      beyond.offer(u);
    }
    return g;
  }
}
