package org.leeway.optimisation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.leeway.optimisation.UnitCube.Slopes;

/**
 * A quadratic objective and linear margins about a design. Each is scaled by its gradient at the
 * first design, so that a unit of any of them is about a unit of distance.
 */
final class LocalModel {
  /** The price of a unit of shortfall: so high that constraints are met wherever they can be. */
  static final double SHORTFALL_PRICE = 1e4;

  private static final double FLATTEST_MARGIN = 0.1;

  /** A step with the multiplier of each margin. */
  record Step(RealVector move, RealVector multipliers) {}

  private final double objectiveScale;
  private final double[] marginScales;
  private RealMatrix curvature;
  private Slopes slopes;

  LocalModel(Slopes first) {
    double steepness = first.objective().getNorm();
    objectiveScale = steepness > 0 ? steepness : 1;
    marginScales =
        first.margins().stream()
            .mapToDouble(slope -> Math.max(FLATTEST_MARGIN, slope.getNorm()))
            .toArray();
    curvature = MatrixUtils.createRealIdentityMatrix(first.objective().getDimension());
    slopes = scaled(first);
  }

  double objective(Trial trial) {
    return trial.response().objective() / objectiveScale;
  }

  double[] margins(Trial trial) {
    double[] margins = trial.response().margins();
    for (int row = 0; row < margins.length; row++) {
      margins[row] /= marginScales[row];
    }
    return margins;
  }

  /** The margins that the model expects after a move. */
  double[] marginsAfter(double[] before, RealVector move) {
    double[] after = before.clone();
    for (int row = 0; row < after.length; row++) {
      after[row] += slopes.margins().get(row).dotProduct(move);
    }
    return after;
  }

  double objectiveChange(RealVector move) {
    return slopes.objective().dotProduct(move) + curvature.operate(move).dotProduct(move) / 2;
  }

  static double shortfall(double[] margins) {
    return Response.of(0, margins).shortfall();
  }

  /**
   * The best step within the cube and the radius. It is solved in units of the radius, with the
   * change of the shortfall as one more unknown, so that it is well scaled and always has an
   * answer.
   */
  Step step(double[] from, double[] margins, double radius) {
    int size = from.length;
    RealMatrix extended = MatrixUtils.createRealMatrix(size + 1, size + 1);
    extended.setSubMatrix(curvature.scalarMultiply(radius).getData(), 0, 0);
    QuadraticProgram program =
        new QuadraticProgram(extended, slopes.objective().append(SHORTFALL_PRICE));
    for (int axis = 0; axis < size; axis++) {
      program.require(unit(size + 1, axis), Math.min(1, from[axis] / radius));
      program.require(unit(size + 1, axis).mapMultiply(-1), Math.min(1, (1 - from[axis]) / radius));
    }
    double shortfall = shortfall(margins);
    double reach = slopes.margins().stream().mapToDouble(RealVector::getL1Norm).max().orElse(0);
    double mostGain = Math.min(shortfall / radius, reach + 1);
    program.require(unit(size + 1, size), mostGain);
    int[] places = new int[margins.length];
    for (int row = 0; row < margins.length; row++) {
      RealVector slope = slopes.margins().get(row);
      double room = (margins[row] + shortfall) / radius;
      boolean withinReach = room <= slope.getL1Norm() + mostGain;
      places[row] = withinReach ? program.require(slope.append(1), room) : -1;
    }
    RealVector move = program.solve().getSubVector(0, size).mapMultiply(radius);
    RealVector multipliers = new ArrayRealVector(margins.length);
    for (int row = 0; row < margins.length; row++) {
      multipliers.setEntry(row, places[row] < 0 ? 0 : program.multiplier(places[row]));
    }
    return new Step(move, multipliers);
  }

  /** Moves the model, and learns the Lagrangian's curvature by Powell's damped BFGS formula. */
  void moveBy(Step step, Slopes found) {
    Slopes next = scaled(found);
    RealVector change = next.objective().subtract(slopes.objective());
    // Multipliers at the price of a shortfall say nothing of the curvature near the optimum.
    if (step.multipliers().getL1Norm() < SHORTFALL_PRICE / 2) {
      for (int row = 0; row < marginScales.length; row++) {
        RealVector turn = next.margins().get(row).subtract(slopes.margins().get(row));
        change = change.combine(1, -step.multipliers().getEntry(row), turn);
      }
    }
    slopes = next;
    RealVector expected = curvature.operate(step.move());
    double assumed = expected.dotProduct(step.move());
    double seen = change.dotProduct(step.move());
    if (assumed > 0) {
      double trust = seen >= 0.2 * assumed ? 1 : 0.8 * assumed / (assumed - seen);
      RealVector damped = change.combine(trust, 1 - trust, expected);
      curvature =
          curvature
              .subtract(expected.outerProduct(expected.mapDivide(assumed)))
              .add(damped.outerProduct(damped.mapDivide(damped.dotProduct(step.move()))));
    }
  }

  private Slopes scaled(Slopes raw) {
    List<RealVector> margins = new ArrayList<>();
    for (int row = 0; row < marginScales.length; row++) {
      margins.add(raw.margins().get(row).mapDivide(marginScales[row]));
    }
    return new Slopes(raw.objective().mapDivide(objectiveScale), margins);
  }

  private static RealVector unit(int size, int axis) {
    RealVector unit = new ArrayRealVector(size);
    unit.setEntry(axis, 1);
    return unit;
  }
}
