package org.leeway.active;

import java.util.ArrayList;
import java.util.List;
import org.leeway.probability.StandardNormal;

/**
 * The integrals over one block of samples. A point fails with the posterior chance p. Given any
 * event of chance {@link #TAIL}, it fails with at most min(1, p / TAIL); so the integral of that
 * bounds the upper quantile of Pf however the surrogate's errors are correlated. Likewise below.
 */
final class Sums {
  /** The chance that each bound is passed. */
  static final double TAIL = 0.025;

  /** A failing point this many deviations from g = 0 fails for certain, to rounding. */
  private static final double CERTAIN = 9;

  /** A sample with its weight, and the part of that which is in question. */
  record Doubt(double[] u, double weight, double mass) {}

  final List<Doubt> doubts = new ArrayList<>();
  final List<Doubt> unexplored = new ArrayList<>();

  /** The samples where the surrogate has the other sign than at the origin. */
  final List<Doubt> beyondBoundary = new ArrayList<>();

  double pf;
  double lower;
  double upper;

  /** The parts of the gaps that the surrogate takes for failing, and for safe. */
  double failingGap;

  double safeGap;

  Sums(Proposal.Draw draw, Surrogate surrogate, Gaps gaps, boolean keepDoubts) {
    int count = draw.weights().length;
    Surrogate.Prediction at = surrogate.predict(draw.u(), count);
    double[] clearance = gaps.clearance(draw.u(), count);
    boolean originFails = surrogate.fails(new double[draw.u().length]);
    for (int point = 0; point < count; point++) {
      double weight = draw.weights()[point] / count;
      double index = at.mean()[point] / at.sd()[point];
      double wrong =
          index < -CERTAIN || index > 2 * CERTAIN ? 0 : StandardNormal.survival(Math.abs(index));
      double p = index > 0 ? wrong : 1 - wrong;
      pf += weight * p;
      if (clearance[point] < 0) {
        failingGap += weight * p;
        safeGap += weight * (1 - p);
        lower += weight * p;
        upper += weight * p;
        if (keepDoubts) {
          unexplored.add(new Doubt(Points.at(draw.u(), point), weight, weight));
        }
        continue;
      }
      if (keepDoubts && index <= 0 != originFails) {
        beyondBoundary.add(new Doubt(Points.at(draw.u(), point), weight, weight));
      }
      double doubt = Math.min(1, wrong / TAIL);
      lower += index > 0 ? 0 : weight * (1 - doubt);
      upper += index > 0 ? weight * doubt : weight;
      if (keepDoubts && weight * doubt > 0) {
        doubts.add(new Doubt(Points.at(draw.u(), point), weight, weight * doubt));
      }
    }
  }
}
