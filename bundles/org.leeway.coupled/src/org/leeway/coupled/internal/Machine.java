package org.leeway.coupled.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.leeway.coupled.FoundationDesign;
import org.leeway.coupled.RunFailure;
import org.leeway.coupled.Sea;
import org.leeway.coupled.TowerDesign;
import org.leeway.coupled.internal.body.HullLoads;
import org.leeway.coupled.internal.body.PileLoads;
import org.leeway.coupled.internal.body.SeaLoads;
import org.leeway.coupled.internal.body.Small;
import org.leeway.coupled.internal.body.Structure;
import org.leeway.coupled.internal.body.WettedHull;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.coupled.internal.rotor.Schedule;
import org.leeway.coupled.internal.rotor.TurningRotor;
import org.leeway.linear.Cholesky;

/** All that the runs of one turbine share. Immutable. */
public final class Machine {
  /** The most radians that the quickest mode may turn in a step; the scheme is stable up to 2. */
  private static final double MOST_TURN = 1.7;

  /** The overspeed at which the blades' aerodynamic damping must still be resolved. */
  private static final double OVERSPEED = 1.3;

  private static final int MOST_SUBSTEPS = 200;

  final RotorModel rotor;
  final Schedule schedule;
  final Structure structure;

  /** The steps in one step of the output. */
  final int substeps;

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
    substeps = chooseSubsteps();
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

  static Cholesky factorise(double[][] mass) {
    return Cholesky.inPlace(mass)
        .orElseThrow(
            () -> new RunFailure("A part of the turbine has no inertia. Check its masses."));
  }

  private int chooseSubsteps() {
    double highest = Math.max(highestFrequency(0), highestFrequency(Math.PI / 2));
    double damping = rotor.highestDamping(OVERSPEED * schedule.control().ratedSpeed());
    double blade = Arrays.stream(rotor.bladeFrequencies()).max().orElse(0);
    for (int count = 2; count <= MOST_SUBSTEPS; count++) {
      double step = Recorder.STEP / count;
      if (highest * step <= MOST_TURN && blade * blade * step * step + 4 * damping * step < 3.8) {
        return count;
      }
    }
    throw new RunFailure(
        ("The turbine has a mode of " + Math.round(highest / (2 * Math.PI)) + " Hz, which is too")
            + " quick to follow. Check the stiffness and mass of its blades and tower.");
  }

  /** The highest angular frequency of structure and blades together, at a pitch. */
  private double highestFrequency(double pitch) {
    Nacelle nacelle = new Nacelle(rotor, structure, 0);
    TurningRotor turning = new TurningRotor(rotor, true, structure::diameter);
    turning.turnTo(0, pitch);
    List<double[]> couplings = turning.couplings();
    double[] blade = rotor.bladeFrequencies();
    int own = structure.shapes.size();
    int size = own + couplings.size();
    double[][] mass = new double[size][size];
    double[][] stiffness = new double[size][size];
    double[][] body = mass(nacelle, nacelle.mass);
    for (int i = 0; i < own; i++) {
      System.arraycopy(body[i], 0, mass[i], 0, own);
      System.arraycopy(structure.stiffness[i], 0, stiffness[i], 0, own);
    }
    for (int k = own; k < size; k++) {
      Small.addTransposed(nacelle.toHub, couplings.get(k - own), mass[k]);
      for (int i = 0; i < own; i++) {
        mass[i][k] = mass[k][i];
      }
      mass[k][k] = 1;
      stiffness[k][k] = blade[(k - own) % blade.length] * blade[(k - own) % blade.length];
    }
    double[][] lower = new double[size][size];
    factorise(mass).invertLower(lower);
    RealMatrix inverse = new Array2DRowRealMatrix(lower, false);
    RealMatrix reduced =
        inverse.multiply(MatrixUtils.createRealMatrix(stiffness)).multiply(inverse.transpose());
    RealMatrix symmetric = reduced.add(reduced.transpose()).scalarMultiply(0.5);
    return Math.sqrt(new EigenDecomposition(symmetric).getRealEigenvalue(0));
  }
}
