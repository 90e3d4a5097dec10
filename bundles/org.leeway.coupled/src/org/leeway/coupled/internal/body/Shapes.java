package org.leeway.coupled.internal.body;

import java.util.List;
import org.leeway.structure.internal.Mode;

/**
 * The coordinates of a turbine, and the shapes that they give its vertical axis. They are the same
 * shapes along x and along y, then a floater's heave and yaw, and last the rotor's spin. A
 * floater's first two shapes are its shift and its tilt about the still water level.
 */
public record Shapes(List<Mode> modes, boolean floating) {
  /** The number of shapes in one plane. */
  public int count() {
    return rigid() + modes.size();
  }

  /** How many of them are rigid. */
  public int rigid() {
    return floating ? 2 : 0;
  }

  /** The number of all coordinates. */
  public int size() {
    return 2 * count() + rigid() + 1;
  }

  /** The index of a floater's heave, which its yaw follows. */
  public int heave() {
    return 2 * count();
  }

  /** The index of the rotor's azimuth. */
  public int spin() {
    return size() - 1;
  }

  /** Each shape's deflection at an elevation. */
  public double[] deflections(double z) {
    double[] values = new double[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = i >= rigid() ? modes.get(i - rigid()).deflection(z) : i == 0 ? 1 : z;
    }
    return values;
  }

  /** Each shape's slope at an elevation. */
  public double[] slopes(double z) {
    double[] values = new double[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = i >= rigid() ? modes.get(i - rigid()).slope(z) : i;
    }
    return values;
  }

  /** The six motions of the axis at an elevation, as rows that multiply the coordinates. */
  public double[][] motions(double z) {
    double[][] rows = new double[6][size()];
    double[] deflections = deflections(z);
    double[] slopes = slopes(z);
    for (int i = 0; i < count(); i++) {
      rows[0][i] = deflections[i];
      rows[1][count() + i] = deflections[i];
      rows[3][count() + i] = -slopes[i];
      rows[4][i] = slopes[i];
    }
    if (floating) {
      rows[2][heave()] = 1;
      rows[5][heave() + 1] = 1;
    }
    return rows;
  }

  /** The sum of each shape's value times its coordinate, in plane 0 (x) or 1 (y). */
  public static double sum(double[] values, double[] coordinates, int plane) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * coordinates[plane * values.length + i];
    }
    return sum;
  }

  /** Adds a horizontal force, at a place with these deflections, to the generalised forces. */
  static void spread(double[] deflections, double x, double y, double[] force) {
    for (int i = 0; i < deflections.length; i++) {
      force[i] += deflections[i] * x;
      force[deflections.length + i] += deflections[i] * y;
    }
  }
}
