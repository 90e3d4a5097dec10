package org.leeway.structure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.leeway.linear.Cholesky;

/** The mass and stiffness matrices of a beam in one plane, and their lowest modes. */
final class Vibration {
  final Mesh mesh;
  final double[][] mass;
  final double[][] stiffness;

  /** Starts with the blades' modes alone, whose coordinates follow those of the nodes. */
  Vibration(Mesh mesh, List<BladeMode> blades) {
    this.mesh = mesh;
    int size = mesh.size() + blades.size();
    mass = new double[size][size];
    stiffness = new double[size][size];
    int top = mesh.size() - 2;
    for (int i = mesh.size(); i < size; i++) {
      BladeMode blade = blades.get(i - mesh.size());
      stiffness[i][i] = blade.stiffness();
      mass[i][i] = blade.mass();
      mass[i][top] = mass[top][i] = blade.shiftCoupling();
      mass[i][top + 1] = mass[top + 1][i] = blade.tiltCoupling();
    }
  }

  /** Adds a symmetric block on the deflection and slope of a node. */
  static void addAtNode(double[][] matrix, int node, double first, double off, double second) {
    matrix[2 * node][2 * node] += first;
    matrix[2 * node][2 * node + 1] += off;
    matrix[2 * node + 1][2 * node] += off;
    matrix[2 * node + 1][2 * node + 1] += second;
  }

  /**
   * The lowest modes. The stiffness is factorised rather than the mass, so they are the largest
   * eigenvalues and keep their digits, and a structure that cannot stand is found out.
   *
   * @param unstable what to say if the stiffness is not positive definite
   */
  List<Mode> modes(boolean clamped, int count, String unstable) {
    int first = clamped ? 2 : 0;
    Cholesky factor =
        Cholesky.inPlace(from(stiffness, first))
            .orElseThrow(() -> new StructureException(unstable));
    double[][] reduced = from(mass, first);
    int size = reduced.length;
    Arrays.stream(reduced).forEach(factor::solveLower);
    reduced = new Array2DRowRealMatrix(reduced, false).transpose().getData();
    Arrays.stream(reduced).forEach(factor::solveLower);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        reduced[j][i] = reduced[i][j];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(reduced, false));
    List<Mode> modes = new ArrayList<>();
    for (int k : ofTheBeam(eigen, count)) {
      double[] free = eigen.getEigenvector(k).toArray();
      factor.solveUpper(free);
      double[] shape = new double[first + size];
      System.arraycopy(free, 0, shape, first, size);
      double largest = largestDeflection(shape);
      Arrays.setAll(shape, i -> shape[i] / largest);
      double modalStiffness = 1 / (largest * largest);
      modes.add(new Mode(mesh, shape, eigen.getRealEigenvalue(k) * modalStiffness, modalStiffness));
    }
    return modes;
  }

  /** Leaves out, for each of the blades' modes, one with the most strain energy in the blades. */
  private int[] ofTheBeam(EigenDecomposition eigen, int count) {
    int size = eigen.getRealEigenvalues().length;
    int blades = mass.length - mesh.size();
    double[] share = new double[size];
    for (int k = 0; k < size && blades > 0; k++) {
      // The blades' stiffness is uncoupled, so the factorisation leaves their coordinates apart.
      share[k] = eigen.getEigenvector(k).getSubVector(size - blades, blades).getNorm();
    }
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -share[k]))
        .skip(blades)
        .mapToInt(Integer::intValue)
        .sorted()
        .limit(count)
        .toArray();
  }

  private double largestDeflection(double[] shape) {
    double largest = 0;
    for (int node = 0; node <= mesh.elements(); node++) {
      if (Math.abs(shape[2 * node]) > Math.abs(largest)) {
        largest = shape[2 * node];
      }
    }
    return largest;
  }

  private static double[][] from(double[][] matrix, int first) {
    double[][] part = new double[matrix.length - first][];
    Arrays.setAll(part, i -> Arrays.copyOfRange(matrix[first + i], first, matrix.length));
    return part;
  }
}
