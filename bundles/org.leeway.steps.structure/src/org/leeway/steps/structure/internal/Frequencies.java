package org.leeway.steps.structure.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.Turbine;
import org.leeway.step.StepException;
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Mode;
import org.leeway.structure.internal.Plane;
import org.leeway.structure.internal.StructureException;
import org.leeway.support.internal.Supports;

/** The named modes of a turbine at rest, from the lowest up. */
record Frequencies(List<Named> modes, BeamModel beam, OptionalDouble restingHeave) {
  static final String FORE_AFT = "Tower fore-aft 1";
  static final String SIDE_SIDE = "Tower side-side 1";
  static final String PITCH = "Pitch";

  private static final int TOWER_MODES = 2;

  /** A mode; heave and yaw have no shape. */
  record Named(String name, double frequency, boolean ofTower, Optional<Mode> shape) {}

  /**
   * Solves a turbine.
   *
   * @throws StepException if it cannot stand or float
   */
  static Frequencies of(Turbine turbine, Environment site) {
    try {
      return turbine.getFoundation() instanceof Floater
          ? floating(Supports.floatingBody(turbine, site))
          : fixed(Supports.vibrating(turbine, site));
    } catch (StructureException fault) {
      throw new StepException(fault.getMessage());
    }
  }

  private static Frequencies fixed(BeamModel beam) {
    List<Named> modes = new ArrayList<>();
    for (Plane plane : Plane.values()) {
      addTower(modes, plane, beam.modes(plane, TOWER_MODES));
    }
    return new Frequencies(sorted(modes), beam, OptionalDouble.empty());
  }

  private static Frequencies floating(FloatingBody body) {
    List<Named> modes = new ArrayList<>();
    double base = body.tower().base();
    for (Plane plane : Plane.values()) {
      List<Mode> all = body.modes(plane, 2 + TOWER_MODES);
      // Stiff lines can put the shifting mode above the tilting one.
      int tilting = Math.abs(all.get(0).slope(base)) > Math.abs(all.get(1).slope(base)) ? 0 : 1;
      modes.add(named(plane == Plane.FORE_AFT ? "Surge" : "Sway", all.get(1 - tilting), false));
      modes.add(named(plane == Plane.FORE_AFT ? PITCH : "Roll", all.get(tilting), false));
      addTower(modes, plane, all.subList(2, all.size()));
    }
    modes.add(new Named("Heave", body.heaveFrequency(), false, Optional.empty()));
    modes.add(new Named("Yaw", body.yawFrequency(), false, Optional.empty()));
    return new Frequencies(sorted(modes), body.tower(), OptionalDouble.of(body.restingHeave()));
  }

  private static void addTower(List<Named> modes, Plane plane, List<Mode> bending) {
    String name = plane == Plane.FORE_AFT ? "Tower fore-aft " : "Tower side-side ";
    for (int i = 0; i < bending.size(); i++) {
      modes.add(named(name + (i + 1), bending.get(i), true));
    }
  }

  private static Named named(String name, Mode mode, boolean ofTower) {
    return new Named(name, mode.frequency(), ofTower, Optional.of(mode));
  }

  private static List<Named> sorted(List<Named> modes) {
    return modes.stream().sorted(Comparator.comparingDouble(Named::frequency)).toList();
  }

  /** The frequency of a mode; NaN if the turbine has none of that name. */
  double of(String name) {
    return modes.stream()
        .filter(mode -> mode.name.equals(name))
        .mapToDouble(Named::frequency)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The least separation of any mode of the tower from the rotor's bands. */
  double separation(RotorBands bands) {
    return modes.stream()
        .filter(Named::ofTower)
        .mapToDouble(mode -> bands.separation(mode.frequency))
        .min()
        .orElseThrow();
  }
}
