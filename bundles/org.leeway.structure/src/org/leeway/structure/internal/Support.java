package org.leeway.structure.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A tower with whatever it carries and stands on. Cans that overlap bend together.
 *
 * @param groutDensity the density of what fills the gap between pile and transition piece
 */
public record Support(
    List<Segment> segments,
    List<LumpedMass> pointMasses,
    double groutDensity,
    TopBody topBody,
    Footing footing,
    Water water) {
  /** The acceleration of gravity. */
  public static final double GRAVITY = 9.80665;

  /** Copies the lists. */
  public Support {
    if (segments.isEmpty()) {
      throw new StructureException("The structure has no cans. Add one.");
    }
    segments = List.copyOf(segments);
    pointMasses = List.copyOf(pointMasses);
  }

  /** The same structure with factors on the stiffness and the mass of the tower's cans. */
  public Support withTowerFactors(double stiffness, double mass) {
    List<Segment> scaled =
        segments.stream()
            .map(can -> can.part() == Part.TOWER ? can.scaled(stiffness, mass) : can)
            .toList();
    return new Support(scaled, pointMasses, groutDensity, topBody, footing, water);
  }

  /** The mass of the cans of each part that there is, without grout and point masses. */
  public Map<Part, Double> masses() {
    Map<Part, Double> masses = new EnumMap<>(Part.class);
    segments.forEach(
        can -> masses.put(can.part(), masses.getOrDefault(can.part(), 0.0) + can.mass()));
    return masses;
  }

  /** The lowest elevation that can move or bend. */
  double base() {
    double tip = segments.stream().mapToDouble(Segment::bottom).min().orElseThrow();
    return footing instanceof Footing.Layers ? tip : Math.max(tip, footing.elevation());
  }

  double top() {
    return segments.stream().mapToDouble(Segment::top).max().orElseThrow();
  }

  /** The section at an elevation, with all cans that are there. */
  Section section(double z) {
    double stiffness = 0;
    double mass = 0;
    double diameter = 0;
    double pile = Double.NaN;
    double bore = Double.NaN;
    for (Segment can : segments) {
      if (can.holds(z)) {
        stiffness += can.bendingStiffness(z);
        mass += can.massPerLength(z);
        diameter = Math.max(diameter, can.diameter(z));
        if (can.part() == Part.PILE) {
          pile = can.diameter(z);
        } else if (can.part() == Part.TRANSITION_PIECE) {
          bore = can.diameter(z) - 2 * can.thickness(z);
        }
      }
    }
    if (bore > pile) {
      mass += groutDensity * Math.PI / 4 * (bore * bore - pile * pile);
    }
    return new Section(stiffness, mass, diameter);
  }

  record Section(double stiffness, double massPerLength, double diameter) {}
}
