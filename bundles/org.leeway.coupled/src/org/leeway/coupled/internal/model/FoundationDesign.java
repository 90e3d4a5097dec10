package org.leeway.coupled.internal.model;

import java.util.List;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Hull;
import org.leeway.structure.internal.Mooring;

/** What the loads of the sea and the damping need, beyond the structural model. */
public sealed interface FoundationDesign {
  /**
   * A pile, or the ground if the support has no water round it.
   *
   * @param dampingRatio acts on the share of a mode's strain energy that is in the pile's steel
   * @param soilDampingRatio is added to every mode
   */
  record Fixed(double dragCoefficient, double dampingRatio, double soilDampingRatio)
      implements FoundationDesign {}

  /**
   * A moored hull.
   *
   * @param lines in the order of the mooring's
   */
  record Floating(
      Hull hull,
      FloatingBody.Platform platform,
      Mooring mooring,
      Wetted wetted,
      Damping damping,
      List<Line> lines)
      implements FoundationDesign {}

  /**
   * The hull's shape under water, with its coefficients.
   *
   * @param columnDrag for flow across a column
   * @param heaveDrag for vertical flow, on the area of the keel
   * @param pontoonDrag for horizontal flow across a pontoon
   */
  record Wetted(
      double density,
      double draft,
      List<Column> columns,
      List<Pontoon> pontoons,
      double addedMassCoefficient,
      double columnDrag,
      double heaveDrag,
      double pontoonDrag) {}

  /** A vertical column, with its sections from the keel up. */
  record Column(double x, double y, List<Hull.Section> sections) {}

  /** A radial box on the keel, between two distances from the axis. */
  record Pontoon(double heading, double inner, double outer, double height) {}

  /** Linear damping, beyond the drag; sway has that of surge, and roll that of pitch. */
  record Damping(double surge, double heave, double pitch, double yaw) {}

  /**
   * What resists a line's motion, per length.
   *
   * @param drag over the speed squared; 0 makes the line quasi-static
   */
  record Line(double length, double axialStiffness, double mass, double addedMass, double drag) {}
}
