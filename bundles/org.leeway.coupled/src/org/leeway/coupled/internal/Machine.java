package org.leeway.coupled.internal;

import java.util.Optional;
import org.leeway.coupled.internal.body.HullLoads;
import org.leeway.coupled.internal.body.PileLoads;
import org.leeway.coupled.internal.body.SeaLoads;
import org.leeway.coupled.internal.body.Small;
import org.leeway.coupled.internal.body.Structure;
import org.leeway.coupled.internal.body.WettedHull;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.coupled.internal.model.TowerDesign;
import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.coupled.internal.rotor.Schedule;

/** All that the runs of one turbine share. Immutable. */
public final class Machine {
  final RotorModel rotor;
  final Schedule schedule;
  final Structure structure;

  private final int substeps;
  private final FoundationDesign foundation;
  private final Optional<WettedHull> hull;
  private final double depth;

  /** Reduces the structure, and chooses the time step. */
  public Machine(
      RotorModel rotor, Schedule schedule, TowerDesign tower, FoundationDesign foundation) {
    this.rotor = rotor;
    this.schedule = schedule;
    this.foundation = foundation;
    structure = new Structure(tower, foundation);
    if (foundation instanceof FoundationDesign.Floating floater) {
      hull = Optional.of(new WettedHull(floater));
      depth = floater.mooring().depth();
    } else {
      hull = Optional.empty();
      depth = tower.support().water().depth();
    }
    substeps = TimeStep.substeps(this);
  }

  /** The number of time steps in one row of the output. */
  public int substeps() {
    return substeps;
  }

  /** The depth of the water; 0 if the turbine stands on land. */
  public double depth() {
    return depth;
  }

  SeaLoads seaLoads(Sea sea, WaveTrain waves) {
    return foundation instanceof FoundationDesign.Floating floater
        ? new HullLoads(structure.shapes, floater, hull.orElseThrow(), sea, waves)
        : new PileLoads(
            structure, ((FoundationDesign.Fixed) foundation).dragCoefficient(), sea, waves);
  }

  /** The mass matrix of the coordinates, given that on vectors of the hub. */
  double[][] mass(Nacelle nacelle, double[][] hubMass) {
    double[][] mass = Small.copy(structure.mass);
    Small.addMapped(hubMass, nacelle.toHub, mass);
    return mass;
  }
}
