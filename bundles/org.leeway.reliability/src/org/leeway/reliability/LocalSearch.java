package org.leeway.reliability;

import static org.leeway.reliability.internal.Vectors.dot;
import static org.leeway.reliability.internal.Vectors.norm;
import static org.leeway.reliability.internal.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.reliability.internal.Vectors;

/**
 * Minimises |u| subject to g(u) = 0 from one starting point, by sequential quadratic programming
 * with a line search on the merit function |u|^2 / 2 + c |g|. Every test and step uses g divided by
 * the length of its gradient, so the scale of g does not matter.
 */
final class LocalSearch {
  /** Longer steps would jump to where the tails of most distributions underflow. */
  private static final double MAX_STEP = 8;

  private static final int MAX_HALVINGS = 30;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double[] NUDGES = {0.1, -0.1, 1, -1, 3, -3, 6, -6, 12, -12};

  /** A point with g, the length of its gradient and the gradient's direction. */
  private record Iterate(double[] u, double g, double slope, double[] normal) {
    double offset() {
      return g / slope;
    }
  }

  private final StandardSpace space;
  private final FormSettings settings;
  private final InverseHessian inverseHessian = new InverseHessian();
  private final List<Iteration> history = new ArrayList<>();
  private double @Nullable [] undefinedTrial;

  private LocalSearch(StandardSpace space, FormSettings settings) {
    this.space = space;
    this.settings = settings;
  }

  static Attempt from(double[] start, StandardSpace space, FormSettings settings) {
    return new LocalSearch(space, settings).run(start);
  }

  private Attempt run(double[] start) {
    Iterate current = firstIterate(start);
    if (current == null) {
      return stuck(start, "The limit state has no usable gradient: it is flat or a step.");
    }
    double tolerance = settings.tolerance();
    // Forward differences tilt the gradient by about their step, so alignment cannot be better.
    double alignment =
        10 * Math.max(tolerance, space.hasExactGradient() ? 1e-8 : settings.differenceStep());
    while (true) {
      Iteration state = record(current);
      if (state.offLimitState() <= tolerance && state.offNormal() <= alignment) {
        return confirmed(current);
      }
      if (history.size() > settings.maxIterations()) {
        String limit = "The search did not converge in " + settings.maxIterations() + " iterations";
        return stuck(current.u(), limit + diagnosis(current, state));
      }
      Iterate next = step(current);
      if (next == null && !inverseHessian.isIdentity()) {
        inverseHessian.reset();
        next = step(current);
      }
      if (next == null && history.size() == 1) {
        next = nudged(start); // The start may lie on a kink, as min() of mirrored modes has.
      }
      if (next == null) {
        return stuck(current.u(), "The search stalled" + diagnosis(current, state));
      }
      current = next;
    }
  }

  private @Nullable Iterate firstIterate(double[] start) {
    Iterate first = iterateAt(start);
    return first != null ? first : nudged(start);
  }

  /** Moves off a start where the gradient vanishes or misleads, as at a point of symmetry. */
  private @Nullable Iterate nudged(double[] start) {
    Iterate first = null;
    for (int k = 0; first == null && k < NUDGES.length; k++) {
      first = iterateAt(plus(start, NUDGES[k], space.direction(k / 2)));
    }
    return first;
  }

  private @Nullable Iterate iterateAt(double[] u) {
    double g = space.isOrigin(u) ? space.atOrigin() : space.value(u);
    return iterateAt(u, g);
  }

  private @Nullable Iterate iterateAt(double[] u, double g) {
    if (Double.isNaN(g)) {
      undefinedTrial = u;
    }
    if (!Double.isFinite(g)) {
      return null;
    }
    double[] gradient = space.gradient(u, g);
    double slope = norm(gradient);
    return Double.isFinite(slope) && Double.isFinite(g / slope)
        ? new Iterate(u, g, slope, Vectors.divided(gradient, slope))
        : null;
  }

  private Iteration record(Iterate at) {
    double offNormal = norm(plus(at.u(), -dot(at.u(), at.normal()), at.normal()));
    double distance = norm(at.u());
    Iteration state =
        new Iteration(
            space.originFails() ? 0 - distance : distance, Math.abs(at.offset()), offNormal);
    history.add(state);
    return state;
  }

  private @Nullable Iterate step(Iterate from) {
    double[] u = from.u();
    double[] scaledU = inverseHessian.times(u);
    double[] scaledNormal = inverseHessian.times(from.normal());
    double multiplier =
        (from.offset() - dot(from.normal(), scaledU)) / dot(from.normal(), scaledNormal);
    double[] direction = plus(Vectors.times(-1, scaledU), -multiplier, scaledNormal);
    double penalty = 2 * Math.max(Math.abs(multiplier), norm(u));
    double merit = merit(u, from.offset(), penalty);
    double descent = dot(u, direction) - penalty * Math.abs(from.offset());
    double longest = Math.min(1, Math.max(MAX_STEP, norm(u)) / norm(direction));
    undefinedTrial = null;
    double length = longest;
    for (int halving = 0; halving <= MAX_HALVINGS && length > 0; halving++, length /= 2) {
      double enough = merit + SUFFICIENT_DECREASE * length * descent;
      double[] trial = plus(u, length, direction);
      double g = space.value(trial);
      double offset = g / from.slope();
      if (length == 1 && Math.abs(offset) < 1 && merit(trial, offset, penalty) > enough) {
        // A good step along a curved limit state leaves it; step back on before judging.
        trial = plus(trial, -offset, from.normal());
        g = space.value(trial);
      }
      Iterate next = merit(trial, g / from.slope(), penalty) > enough ? null : iterateAt(trial, g);
      if (next != null) {
        learn(from, next, multiplier, length);
        return next;
      }
    }
    return null;
  }

  private static double merit(double[] u, double offset, double penalty) {
    return dot(u, u) / 2 + penalty * Math.abs(offset);
  }

  private void learn(Iterate from, Iterate to, double multiplier, double length) {
    // Far from the limit state the multiplier, and so the curvature seen, means little.
    if (length < 0.1 && !inverseHessian.isIdentity() || Math.abs(from.offset()) > 0.5) {
      inverseHessian.reset();
      return;
    }
    double[] before = plus(from.u(), multiplier, from.normal());
    double[] after = plus(to.u(), multiplier * to.slope() / from.slope(), to.normal());
    inverseHessian.update(
        plus(to.u(), -1, from.u()), plus(after, -1, before), Vectors.times(-length, before));
  }

  /** Accepts a point only if g changes sign there, unlike (x - 3)^2 at 3 or x at its lower end. */
  private Attempt confirmed(Iterate at) {
    double reach = Math.max(1e-3, 10 * Math.max(settings.tolerance(), settings.differenceStep()));
    double[] inside = plus(at.u(), -reach, at.normal());
    double failing = space.value(inside);
    if (failing < 0 && (at.g() > 0 || space.value(plus(at.u(), reach, at.normal())) > 0)) {
      double[] alpha = Vectors.times(-1, at.normal());
      double beta = dot(alpha, at.u()) + at.offset();
      return new Attempt.Converged(at.u(), alpha, beta, at.slope(), history);
    }
    undefinedTrial = Double.isNaN(failing) ? inside : null;
    return stuck(
        at.u(),
        "The limit state touches 0 at " + space.describe(at.u()) + " without changing sign.");
  }

  private String diagnosis(Iterate at, Iteration state) {
    String where = " at " + space.describe(at.u());
    if (state.offLimitState() < 0.05) {
      return where
          + ", near the limit state but "
          + Text.number(state.offNormal())
          + " off its normal. It may have a corner, a jump or noise there. Use a sampling method.";
    }
    return where
        + ", where g is "
        + Text.number(at.g())
        + " and not 0. The limit state may never change sign, or only by a jump. Check the formula"
        + " and its units, or use a sampling method.";
  }

  private Attempt stuck(double[] u, String reason) {
    double[] undefined = undefinedTrial;
    return undefined != null && StandardSpace.isInRange(undefined)
        ? space.invalid(undefined, history)
        : new Attempt.Failed(Status.NOT_CONVERGED, reason, u, history);
  }
}
