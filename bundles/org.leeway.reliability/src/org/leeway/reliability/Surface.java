package org.leeway.reliability;

import static org.leeway.reliability.internal.Vectors.dot;
import static org.leeway.reliability.internal.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.leeway.reliability.internal.Vectors;

/**
 * The shape of the limit state round a design point.
 *
 * @param curvatures the principal curvatures in ascending order; a positive one bends the limit
 *     state into the failure domain and so makes failure less likely
 * @param directions the unit vector of each curvature
 * @param smooth false at a kink, where the curvatures only reflect the step of the differences
 */
record Surface(double[] curvatures, List<double[]> directions, boolean smooth) {
  /** How far below 0 the factor 1 + beta * curvature may be by rounding alone. */
  private static final double SADDLE_MARGIN = 1e-3;

  private static final Surface UNDEFINED = new Surface(new double[0], List.of(), false);

  static Surface at(Attempt.Converged point, StandardSpace space, FormSettings settings) {
    List<double[]> tangents = tangents(point.alpha(), space.freeAxes());
    int size = tangents.size();
    if (size == 0) {
      return new Surface(new double[0], List.of(), true);
    }
    double step = space.hasExactGradient() ? 1e-3 : Math.sqrt(settings.differenceStep());
    Differences differences = new Differences(point, space, step);
    double[] diagonal = differences.along(tangents, 1);
    double[] wider = differences.along(tangents, 2);
    double[][] hessian =
        space.hasExactGradient()
            ? differences.fromGradients(tangents)
            : differences.fromValues(tangents, diagonal);
    boolean smooth = true;
    for (int i = 0; i < size; i++) {
      smooth = smooth && (agree(diagonal[i], wider[i]) || differences.isOnlyNoisy(tangents.get(i)));
      if (!Arrays.stream(hessian[i]).allMatch(Double::isFinite)) {
        return UNDEFINED;
      }
      hessian[i][i] += 1; // The library's iteration can fail on a matrix of mere rounding noise.
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(hessian, false));
    double[] curvatures = new double[size];
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      curvatures[k] = eigen.getRealEigenvalue(size - 1 - k) - 1;
      double[] weights = eigen.getEigenvector(size - 1 - k).toArray();
      double[] direction = new double[space.dimension()];
      for (int i = 0; i < size; i++) {
        Vectors.addTo(direction, weights[i], tangents.get(i));
      }
      directions.add(direction);
    }
    return new Surface(curvatures, directions, smooth);
  }

  private static boolean agree(double curvature, double overWiderStep) {
    return Math.abs(curvature - overWiderStep) <= 0.02 + 0.1 * Math.abs(curvature);
  }

  /** Returns a direction in which the limit state comes nearer to the origin, if there is one. */
  Optional<double[]> wayDown(double beta) {
    int worst = beta > 0 ? 0 : curvatures.length - 1;
    return curvatures.length > 0 && 1 + beta * curvatures[worst] < -SADDLE_MARGIN
        ? Optional.of(directions.get(worst))
        : Optional.empty();
  }

  /** Reflects the axes so that one lands on alpha; the others then span the tangent plane. */
  private static List<double[]> tangents(double[] alpha, int[] axes) {
    double[] mirror = alpha.clone();
    mirror[axes[0]] += Math.copySign(1, alpha[axes[0]]);
    double scale = -2 / dot(mirror, mirror);
    List<double[]> tangents = new ArrayList<>();
    for (int k = 1; k < axes.length; k++) {
      tangents.add(plus(Vectors.axis(alpha.length, axes[k]), scale * mirror[axes[k]], mirror));
    }
    return tangents;
  }

  /** Central second differences of g, divided by the length of its gradient. */
  private static final class Differences {
    private static final int LONG_STEPS = 30;

    private final StandardSpace space;
    private final double[] u;
    private final double slope;
    private final double step;
    private final double centre;

    Differences(Attempt.Converged point, StandardSpace space, double step) {
      this.space = space;
      this.u = point.u();
      this.slope = point.slope();
      this.step = step;
      this.centre = space.value(u);
    }

    double[] along(List<double[]> directions, int steps) {
      double reach = steps * step;
      List<double[]> points = new ArrayList<>();
      for (double[] direction : directions) {
        points.add(plus(u, reach, direction));
        points.add(plus(u, -reach, direction));
      }
      double[] g = space.values(points);
      double[] second = new double[directions.size()];
      Arrays.setAll(second, i -> (g[2 * i] + g[2 * i + 1] - 2 * centre) / slope / (reach * reach));
      return second;
    }

    /**
     * A smooth surrogate's values carry rounding noise, which short second differences take for a
     * kink. A true kink shows in the gradients too, and a jump in longer differences.
     */
    boolean isOnlyNoisy(double[] tangent) {
      List<double[]> line = List.of(tangent);
      return space.hasExactGradient()
          && agree(fromGradients(tangent, step), fromGradients(tangent, 2 * step))
          && agree(along(line, LONG_STEPS)[0], along(line, 2 * LONG_STEPS)[0]);
    }

    private double fromGradients(double[] tangent, double reach) {
      double ahead = dot(space.exactGradient(plus(u, reach, tangent)), tangent);
      double behind = dot(space.exactGradient(plus(u, -reach, tangent)), tangent);
      return (ahead - behind) / slope / (2 * reach);
    }

    double[][] fromValues(List<double[]> tangents, double[] diagonal) {
      double[][] hessian = new double[tangents.size()][tangents.size()];
      for (int i = 0; i < hessian.length; i++) {
        double[] first = tangents.get(i);
        List<double[]> sums = tangents.subList(0, i).stream().map(t -> plus(first, 1, t)).toList();
        double[] mixed = along(sums, 1);
        hessian[i][i] = diagonal[i];
        for (int j = 0; j < i; j++) {
          hessian[i][j] = (mixed[j] - diagonal[i] - diagonal[j]) / 2;
          hessian[j][i] = hessian[i][j];
        }
      }
      return hessian;
    }

    double[][] fromGradients(List<double[]> tangents) {
      double[][] hessian = new double[tangents.size()][tangents.size()];
      double reach = step / 10; // First differences bear a shorter step than second ones.
      for (int i = 0; i < hessian.length; i++) {
        double[] ahead = space.exactGradient(plus(u, reach, tangents.get(i)));
        double[] change = plus(ahead, -1, space.exactGradient(plus(u, -reach, tangents.get(i))));
        for (int j = 0; j <= i; j++) {
          hessian[i][j] = dot(change, tangents.get(j)) / slope / (2 * reach);
          hessian[j][i] = hessian[i][j];
        }
      }
      return hessian;
    }
  }
}
