package org.leeway.stress;

import java.util.Arrays;
import org.leeway.linear.Elementwise;
import org.leeway.linear.VectorNorms;

/**
 * Plane stresses at points of a structure as a linear map of its loads (Okpokparoro and Sriramula
 * 2021, Eq. 5). Loads come as {@code loads[load][step]}. Immutable.
 */
public final class StressMap {
  private static final double ROOT_3 = Math.sqrt(3);
  private static final double FLOAT_ROUNDING = 0x1p-24;

  /** Far below the screen's error; smaller floats would be slow to compute with. */
  private static final double NEGLIGIBLE = 1e-15;

  private final double[][] s11;
  private final double[][] s22;
  private final double[][] s12;

  private StressMap(double[][] s11, double[][] s22, double[][] s12) {
    this.s11 = s11;
    this.s22 = s22;
    this.s12 = s12;
  }

  /**
   * Copies the stresses under unit loads, each as {@code [point][load]}.
   *
   * @throws IllegalArgumentException unless they are finite and of one shape, which is not empty
   */
  public static StressMap ofUnitLoads(double[][] s11, double[][] s22, double[][] s12) {
    if (s11.length == 0 || s11[0].length == 0) {
      throw new IllegalArgumentException("There must be a point and a load");
    }
    return new StressMap(copy(s11, s11), copy(s22, s11), copy(s12, s11));
  }

  /**
   * Points spaced evenly on the outside of a circular tube along z, from the x axis towards y. The
   * loads are Fx, Fy, Fz, Mx, My and Mz; s11 is axial and s12 the shear along the wall.
   */
  public static StressMap ofTube(double diameter, double thickness, int points) {
    if (!(thickness > 0 && diameter > 2 * thickness)) {
      throw new IllegalArgumentException("The wall must be thinner than the radius");
    }
    double radius = diameter / 2;
    double inner = radius - thickness;
    double area = Math.PI * thickness * (diameter - thickness);
    double modulus = area * (radius * radius + inner * inner) / 4 / radius;
    double[][] axial = new double[points][];
    double[][] shear = new double[points][];
    for (int point = 0; point < points; point++) {
      double sin = StrictMath.sin(2 * Math.PI * point / points);
      double cos = StrictMath.cos(2 * Math.PI * point / points);
      axial[point] = new double[] {0, 0, 1 / area, sin / modulus, -cos / modulus, 0};
      shear[point] = new double[] {-2 * sin / area, 2 * cos / area, 0, 0, 0, 0.5 / modulus};
    }
    return ofUnitLoads(axial, new double[points][6], shear);
  }

  /** The number of points. */
  public int points() {
    return s11.length;
  }

  /** The series of s11 at a point. */
  public double[] normalStress(int point, double[][] loads) {
    return combine(s11[point], loads);
  }

  /**
   * The largest of sqrt(s11^2 - s11 s22 + s22^2 + 3 s12^2) over all points and steps. Points are
   * screened in single precision, and all that its error bound cannot rule out are computed in
   * double, so the answer is that of computing them all.
   */
  public StressPeak peak(double[][] loads) {
    int count = s11[0].length;
    if (loads.length != count || loads[0].length == 0) {
      throw new IllegalArgumentException("It takes " + count + " loads of one step or more");
    }
    double[] sizes = Arrays.stream(loads).mapToDouble(StressMap::largestSize).toArray();
    double bound = bound(sizes);
    if (bound == 0 || !Double.isFinite(bound)) {
      return new StressPeak(bound, 0, 0);
    }
    float[] squares = VectorNorms.largestSquares(matrices(sizes, bound), scaled(loads, sizes));
    float top = 0;
    for (float square : squares) {
      top = Math.max(top, square);
    }
    // Each of three sums errs by at most (count + 2) roundings of the bound; the squares add more.
    double error = 2 * (count + 8) * FLOAT_ROUNDING;
    double least = Math.sqrt(top) - 2 * error;
    StressPeak best = new StressPeak(-1, 0, 0);
    for (int point = 0; point < squares.length; point++) {
      if (Math.sqrt(squares[point]) >= least) {
        StressPeak own = exactPeak(point, loads);
        best = own.stress() > best.stress() ? own : best;
      }
    }
    return best;
  }

  private StressPeak exactPeak(int point, double[][] loads) {
    double[] a = combine(s11[point], loads);
    double[] b = combine(s22[point], loads);
    double[] shear = combine(s12[point], loads);
    double largest = 0;
    int when = 0;
    for (int step = 0; step < a.length; step++) {
      double along = a[step] - b[step] / 2;
      double square = along * along + 0.75 * b[step] * b[step] + 3 * shear[step] * shear[step];
      if (square > largest) {
        largest = square;
        when = step;
      }
    }
    return new StressPeak(Math.sqrt(largest), point, when);
  }

  /** No component of the vector whose norm is the von Mises stress can exceed this. */
  private double bound(double[] sizes) {
    double bound = 0;
    for (int point = 0; point < points(); point++) {
      double sum = 0;
      for (int k = 0; k < sizes.length; k++) {
        double normal = Math.abs(s11[point][k]) + Math.abs(s22[point][k]);
        sum += sizes[k] * (normal + ROOT_3 * Math.abs(s12[point][k]));
      }
      bound = Math.max(bound, sum);
    }
    return bound;
  }

  private float[][] matrices(double[] sizes, double bound) {
    float[][] matrices = new float[points()][3 * sizes.length];
    for (int point = 0; point < points(); point++) {
      for (int k = 0; k < sizes.length; k++) {
        double scale = sizes[k] / bound;
        matrices[point][3 * k] = rounded(scale * (s11[point][k] - s22[point][k] / 2));
        matrices[point][3 * k + 1] = rounded(scale * ROOT_3 / 2 * s22[point][k]);
        matrices[point][3 * k + 2] = rounded(scale * ROOT_3 * s12[point][k]);
      }
    }
    return matrices;
  }

  private static float[][] scaled(double[][] loads, double[] sizes) {
    float[][] scaled = new float[loads.length][loads[0].length];
    for (int k = 0; k < loads.length; k++) {
      for (int step = 0; sizes[k] > 0 && step < scaled[k].length; step++) {
        scaled[k][step] = rounded(loads[k][step] / sizes[k]);
      }
    }
    return scaled;
  }

  private static float rounded(double value) {
    return Math.abs(value) < NEGLIGIBLE ? 0 : (float) value;
  }

  private static double largestSize(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private static double[] combine(double[] coefficients, double[][] loads) {
    double[] sum = new double[loads[0].length];
    for (int k = 0; k < coefficients.length; k++) {
      Elementwise.addMultiple(coefficients[k], loads[k], 0, sum.length, sum);
    }
    return sum;
  }

  private static double[][] copy(double[][] values, double[][] like) {
    for (double[] row : values) {
      if (values.length != like.length
          || row.length != like[0].length
          || !Double.isFinite(largestSize(row))) {
        throw new IllegalArgumentException("Coefficients must be finite and of one shape");
      }
    }
    return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }
}
