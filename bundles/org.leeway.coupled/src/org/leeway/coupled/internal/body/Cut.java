package org.leeway.coupled.internal.body;

import static org.leeway.structure.internal.Support.GRAVITY;

import org.leeway.structure.internal.Station;

/**
 * Finds the loads in a section of the structure by summing all forces above it, which needs far
 * fewer modes than its curvature would. Immutable.
 */
public final class Cut {
  private final Shapes shapes;
  private final double elevation;
  private final double height;
  private final double[] topOffset;
  private final double[] inertia;
  private final double[] inertiaArm;
  private final double[] weightArm;
  private final double mass;

  /** The section at an elevation. */
  public Cut(Structure structure, double elevation) {
    this.elevation = elevation;
    shapes = structure.shapes;
    height = structure.top - elevation;
    double[] here = shapes.deflections(elevation);
    topOffset = shapes.deflections(structure.top);
    inertia = new double[here.length];
    inertiaArm = new double[here.length];
    weightArm = new double[here.length];
    double above = 0;
    for (Station station : structure.stations) {
      if (station.elevation() > elevation) {
        double[] there = shapes.deflections(station.elevation());
        double moving = station.mass() + station.addedMass();
        for (int i = 0; i < here.length; i++) {
          inertia[i] += moving * there[i];
          inertiaArm[i] += moving * there[i] * (station.elevation() - elevation);
          weightArm[i] += station.mass() * (there[i] - here[i]);
        }
        above += station.mass();
      }
    }
    mass = above;
    for (int i = 0; i < here.length; i++) {
      topOffset[i] -= here[i];
    }
  }

  /**
   * Writes the three forces and three moments that the structure above exerts, in the earth's axes.
   *
   * @param top the same at the tower's top
   * @param flows the horizontal loads of wind and water above the section
   */
  public void loads(
      double[] position, double[] acceleration, double[] top, double[] out, FlowLoad... flows) {
    double gravity = GRAVITY + (shapes.floating() ? acceleration[shapes.heave()] : 0);
    for (int plane = 0; plane < 2; plane++) {
      double force = top[plane] - Shapes.sum(inertia, acceleration, plane);
      double moment =
          top[plane] * height
              - top[2] * Shapes.sum(topOffset, position, plane)
              - Shapes.sum(inertiaArm, acceleration, plane)
              + gravity * Shapes.sum(weightArm, position, plane);
      for (FlowLoad flow : flows) {
        force += flow.force[plane];
        moment += flow.moment[plane] - elevation * flow.force[plane];
      }
      out[plane] = force;
      out[4 - plane] = top[4 - plane] + (plane == 0 ? moment : -moment);
    }
    out[2] = top[2] - mass * gravity;
    out[5] = top[5];
  }
}
