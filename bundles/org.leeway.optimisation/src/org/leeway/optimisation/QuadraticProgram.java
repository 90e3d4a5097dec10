package org.leeway.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Minimises y'Qy/2 + q'y where each row'y + offset &ge; 0, by a primal-dual interior-point method.
 * The rows must bound y and leave it some room.
 */
final class QuadraticProgram {
  private static final int MOST_ITERATIONS = 100;
  private static final double CENTRING = 0.1;
  private static final double GAP = 1e-11;

  private final RealMatrix curvature;
  private final RealVector slope;
  private final List<RealVector> rows = new ArrayList<>();
  private final List<Double> offsets = new ArrayList<>();
  private double[] multipliers = {};

  QuadraticProgram(RealMatrix curvature, RealVector slope) {
    this.curvature = curvature;
    this.slope = slope;
  }

  /** Adds a constraint, and returns its index among the multipliers. */
  int require(RealVector row, double offset) {
    rows.add(row);
    offsets.add(offset);
    return rows.size() - 1;
  }

  double multiplier(int index) {
    return multipliers[index];
  }

  RealVector solve() {
    int count = rows.size();
    RealVector y = new ArrayRealVector(slope.getDimension());
    double[] slacks = offsets.stream().mapToDouble(offset -> Math.max(1, offset)).toArray();
    multipliers = new double[count];
    Arrays.fill(multipliers, Math.max(1, slope.getLInfNorm()));
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double gap = new ArrayRealVector(slacks).dotProduct(new ArrayRealVector(multipliers)) / count;
      if (gap < GAP) {
        break;
      }
      RealMatrix normal = curvature;
      RealVector right = curvature.operate(y).add(slope).mapMultiply(-1);
      double[] residuals = new double[count];
      for (int index = 0; index < count; index++) {
        RealVector row = rows.get(index);
        double weight = multipliers[index] / slacks[index];
        residuals[index] = row.dotProduct(y) + offsets.get(index) - slacks[index];
        normal = normal.add(row.outerProduct(row.mapMultiply(weight)));
        right = right.combine(1, CENTRING * gap / slacks[index] - weight * residuals[index], row);
      }
      DecompositionSolver solver = new LUDecomposition(normal, Double.MIN_NORMAL).getSolver();
      if (!solver.isNonSingular()) {
        // The weights of the active rows have swamped the rest, which happens only at the end.
        break;
      }
      RealVector move = solver.solve(right);
      y = y.combine(1, advance(move, residuals, slacks, CENTRING * gap), move);
    }
    return y;
  }

  /** Moves the slacks and multipliers as far as keeps them positive, and returns that share. */
  private double advance(RealVector move, double[] residuals, double[] slacks, double aim) {
    double[] bySlack = new double[slacks.length];
    double[] byMultiplier = new double[slacks.length];
    double fastestFall = 0;
    for (int index = 0; index < slacks.length; index++) {
      bySlack[index] = rows.get(index).dotProduct(move) + residuals[index];
      byMultiplier[index] =
          (aim - multipliers[index] * bySlack[index]) / slacks[index] - multipliers[index];
      fastestFall = Math.max(fastestFall, -bySlack[index] / slacks[index]);
      fastestFall = Math.max(fastestFall, -byMultiplier[index] / multipliers[index]);
    }
    double share = Math.min(1, 0.99 / fastestFall);
    for (int index = 0; index < slacks.length; index++) {
      slacks[index] += share * bySlack[index];
      multipliers[index] += share * byMultiplier[index];
    }
    return share;
  }
}
