package org.leeway.structure.internal;

import java.util.List;

/**
 * Radial lines on a floater. A position is surge, sway, heave, roll, pitch and yaw of the point on
 * its axis at the still water level, and moments are about that point.
 */
public record Mooring(List<Line> lines, double depth) {
  private static final double[] STEPS = {1e-2, 1e-2, 1e-2, 1e-4, 1e-4, 1e-4};

  /**
   * One line.
   *
   * @param heading the direction of its anchor, from downwind towards y
   */
  public record Line(
      Catenary catenary,
      double heading,
      double fairleadRadius,
      double fairleadElevation,
      double anchorRadius) {}

  /** Copies the list. */
  public Mooring {
    lines = List.copyOf(lines);
  }

  /** The three forces and three moments of all lines on the floater. */
  public double[] force(double[] position) {
    double[] total = new double[6];
    lines.forEach(line -> pull(line, position, total));
    return total;
  }

  /** Minus the derivative of each force (row) by each motion (column). */
  public double[][] stiffness(double[] position) {
    double[][] stiffness = new double[6][6];
    for (int j = 0; j < 6; j++) {
      double[] moved = position.clone();
      moved[j] = position[j] + STEPS[j];
      double[] ahead = force(moved);
      moved[j] = position[j] - STEPS[j];
      double[] behind = force(moved);
      for (int i = 0; i < 6; i++) {
        stiffness[i][j] = (behind[i] - ahead[i]) / (2 * STEPS[j]);
      }
    }
    return stiffness;
  }

  /** Adds a line's pull to a total. */
  private void pull(Line line, double[] position, double[] total) {
    double cos = Math.cos(line.heading);
    double sin = Math.sin(line.heading);
    double[] arm = {line.fairleadRadius * cos, line.fairleadRadius * sin, line.fairleadElevation};
    for (int axis = 0; axis < 3; axis++) {
      turn(arm, axis, position[3 + axis]);
    }
    double dx = line.anchorRadius * cos - position[0] - arm[0];
    double dy = line.anchorRadius * sin - position[1] - arm[1];
    double span = Math.hypot(dx, dy);
    Catenary.State state = line.catenary.solve(span, depth + position[2] + arm[2]);
    double perLength = span > 0 ? state.horizontal() / span : 0;
    double[] force = {perLength * dx, perLength * dy, -state.vertical()};
    for (int i = 0; i < 3; i++) {
      total[i] += force[i];
      total[3 + i] += arm[(i + 1) % 3] * force[(i + 2) % 3] - arm[(i + 2) % 3] * force[(i + 1) % 3];
    }
  }

  private static void turn(double[] vector, int axis, double angle) {
    double first = vector[(axis + 1) % 3];
    double second = vector[(axis + 2) % 3];
    vector[(axis + 1) % 3] = first * Math.cos(angle) - second * Math.sin(angle);
    vector[(axis + 2) % 3] = first * Math.sin(angle) + second * Math.cos(angle);
  }
}
