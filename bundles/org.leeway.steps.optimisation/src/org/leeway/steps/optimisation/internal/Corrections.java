package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.leeway.optimisation.Bounds;

/**
 * What the checks have shown of the search's errors: for each missed requirement, a plane through
 * its gap at the last checked design, with the gentlest slope that fits the earlier ones. A mere
 * shift would also punish the designs that the search judges rightly.
 */
final class Corrections {
  /** Designs nearer than this share of the ranges differ mostly by noise, and give no slope. */
  private static final double NEAR = 0.03;

  /** A gap beyond this, as where one side is only a bound, says nothing of the others. */
  private static final double LARGEST_GAP = 2;

  private record Checked(RealVector place, Map<String, Double> gaps) {}

  private record Fit(RealVector through, double height, RealVector slope) {}

  private final List<Bounds> bounds;
  private final List<Checked> checked = new ArrayList<>();
  private final Map<String, Double> aims = new HashMap<>();
  private final Map<String, Fit> fits = new TreeMap<>();

  Corrections(List<Bounds> bounds) {
    this.bounds = bounds;
  }

  /** Takes in a check: its gaps, and the margins to aim at where it found a miss. */
  void learn(double[] design, Map<String, Double> gaps, Map<String, Double> newAims) {
    RealVector place = placeOf(design);
    aims.putAll(newAims);
    aims.forEach(
        (name, aim) -> {
          double gap = gaps.getOrDefault(name, 0.0);
          fits.put(name, new Fit(place, gap + aim, slope(name, place, gap)));
        });
    checked.add(new Checked(place, gaps));
  }

  /** By how much to lower each corrected requirement's margins for a design. */
  Map<String, Double> at(double[] design) {
    RealVector place = placeOf(design);
    Map<String, Double> offsets = new TreeMap<>();
    fits.forEach(
        (name, fit) ->
            offsets.put(name, fit.height + fit.slope.dotProduct(place.subtract(fit.through))));
    return offsets;
  }

  /** By ridge regression. */
  private RealVector slope(String name, RealVector place, double gap) {
    RealMatrix normal =
        MatrixUtils.createRealIdentityMatrix(bounds.size()).scalarMultiply(NEAR * NEAR);
    RealVector right = new ArrayRealVector(bounds.size());
    for (Checked earlier : checked) {
      double change = earlier.gaps.getOrDefault(name, Double.NaN) - gap;
      if (Math.abs(change) < LARGEST_GAP) {
        RealVector move = earlier.place.subtract(place);
        normal = normal.add(move.outerProduct(move));
        right = right.combine(1, change, move);
      }
    }
    return new LUDecomposition(normal).getSolver().solve(right);
  }

  private RealVector placeOf(double[] design) {
    double[] shares = new double[design.length];
    Arrays.setAll(shares, axis -> bounds.get(axis).shareOf(design[axis]));
    return new ArrayRealVector(shares);
  }
}
