package org.leeway.coupled.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An upwind rotor of three or more equal blades. Spans count from the blade's root. Its loads come
 * from the table within the table's range, and otherwise from the sections.
 *
 * @param cone the blades' lean upwind
 * @param tilt the shaft's rise towards the rotor
 * @param sections from root to tip; none if there is a table
 */
public record RotorDesign(
    int bladeCount,
    double radius,
    double hubRadius,
    double cone,
    double tilt,
    List<Section> sections,
    Optional<PerformanceTable> table,
    Blade blade,
    double airDensity) {
  /**
   * The shape of the blade at a span.
   *
   * @param twist positive towards feather
   * @param prebend positive upwind
   * @param lift the coefficient by the angle of attack, from -pi to pi
   */
  public record Section(
      double span, double chord, double twist, double prebend, Curve lift, Curve drag) {}

  /**
   * The structure of a blade, by span.
   *
   * @param mass to which the mass per length is scaled
   * @param flapStiffness EI; without it the blade is rigid
   * @param edgeStiffness EI; without it the blade is rigid along its chord
   * @param flapFrequency at rest, in Hz, to which the flap stiffness is scaled
   */
  public record Blade(
      double mass,
      Curve massPerLength,
      Optional<Curve> flapStiffness,
      Optional<Curve> edgeStiffness,
      OptionalDouble flapFrequency,
      double dampingRatio) {}

  /** Refuses a rotor that cannot be simulated. */
  public RotorDesign {
    sections = List.copyOf(sections);
    if (bladeCount < 3) {
      throw new RunFailure("The built-in simulator needs a rotor of three or more blades.");
    }
    if (sections.size() < 2 && table.isEmpty()) {
      throw new RunFailure(
          "The rotor has no aerodynamics. Give its blade two or more aerodynamic stations, or give"
              + " it a performance table.");
    }
  }

  /** The length of a blade. */
  public double length() {
    return radius - hubRadius;
  }
}
