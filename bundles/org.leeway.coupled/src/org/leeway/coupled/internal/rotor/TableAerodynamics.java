package org.leeway.coupled.internal.rotor;

import static org.leeway.coupled.internal.rotor.BladeElement.COUNT;

import java.util.List;
import java.util.Optional;
import org.leeway.coupled.internal.model.PerformanceTable;
import org.leeway.coupled.internal.model.RotorDesign;
import org.leeway.coupled.internal.model.RunFailure;

/**
 * Loads from a performance table. Each element takes its annulus's share of the thrust and torque
 * that the whole rotor would have in the element's own flow, which gives 1P, 3P and damping.
 */
final class TableAerodynamics implements Aerodynamics {
  /** The inflow angle at the tip of a well-designed rotor, which shapes the tip loss. */
  private static final double TIP_INFLOW = 0.09;

  private final RotorDesign rotor;
  private final PerformanceTable table;
  private final BladeElement[] elements;
  private final Optional<Aerodynamics> beyond;
  private final double[] areas = new double[COUNT];
  private final double[] coefficients = new double[2];
  private final double cosCone;
  private final double facing;
  private boolean handedOver;
  private double pitch;
  private int steps;
  private int stepsOffTable;

  /** Beyond the table's range the loads come from the other aerodynamics, if there are any. */
  TableAerodynamics(
      RotorDesign rotor,
      PerformanceTable table,
      BladeElement[] elements,
      Optional<Aerodynamics> beyond) {
    this.rotor = rotor;
    this.table = table;
    this.elements = elements;
    this.beyond = beyond;
    cosCone = QuickMath.cos(rotor.cone());
    facing = cosCone * QuickMath.cos(rotor.tilt());
    double sum = 0;
    for (int j = 0; j < COUNT; j++) {
      double toTip = 1 - elements[j].radius / rotor.radius();
      double loss = InductionTable.prandtl(rotor.bladeCount() * toTip / (2 * TIP_INFLOW));
      areas[j] = elements[j].radius * elements[j].width * loss;
      sum += areas[j];
    }
    for (int j = 0; j < COUNT; j++) {
      areas[j] *= Math.PI * rotor.radius() * rotor.radius() / (sum * rotor.bladeCount() * cosCone);
    }
  }

  @Override
  public void begin(double step, double wind, double speed, double newPitch) {
    pitch = newPitch;
    boolean pitchCovered = table.coversPitch(pitch);
    boolean covered = pitchCovered && table.coversRatio(speed * rotor.radius() / wind);
    if (beyond.isPresent()) {
      if (!covered) {
        beyond.get().begin(handedOver ? step : STEADY, wind, speed, pitch);
      }
      handedOver = !covered;
    } else if (step != STEADY) {
      if (!pitchCovered) {
        throw new RunFailure(
            ("The blades reached a pitch of " + Math.round(Math.toDegrees(pitch)) + " deg, which")
                + " is beyond the performance table. Give the blade aerodynamic stations.");
      }
      steps++;
      stepsOffTable += covered ? 0 : 1;
    }
  }

  @Override
  public void load(int blade, BladeFlow flow) {
    if (handedOver) {
      beyond.orElseThrow().load(blade, flow);
      return;
    }
    for (int j = 0; j < COUNT; j++) {
      double wind = Math.max(flow.axial[j] / facing, 1e-3);
      double lever = rotor.radius() / elements[j].radius;
      table.coefficients(flow.tangential[j] * lever / (cosCone * wind), pitch, coefficients);
      double force = 0.5 * rotor.airDensity() * wind * wind * areas[j];
      flow.normalForce[j] = force * coefficients[0];
      flow.drivingForce[j] = force * coefficients[1] * lever;
    }
  }

  @Override
  public List<String> warnings() {
    return stepsOffTable * 100L > steps
        ? List.of(
            "The tip speed ratio was beyond the performance table for more than 1 % of the time,"
                + " and the table's edge was used. Widen the table, or add aerodynamic stations.")
        : List.of();
  }
}
