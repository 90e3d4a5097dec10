package org.leeway.coupled.internal.rotor;

import org.leeway.coupled.internal.model.RotorDesign;

/**
 * The steady induction of one blade element by momentum theory, with Prandtl's losses at tip and
 * hub and Buhl's thrust at high loading. Immutable.
 *
 * <p>Nothing is iterated: an inflow angle gives the induction directly, and from it follows the
 * free flow that would have that inflow. The table is kept by pitch and by the axial share of the
 * free flow, Vx / (Vx + Vy), and holds induced speeds over Vx + Vy.
 */
final class InductionTable {
  private static final int SHARES = 128;
  private static final int INFLOWS = 400;
  private static final double LOWEST_PITCH = Math.toRadians(-10);
  private static final double PITCH_STEP = Math.toRadians(1);
  private static final int PITCHES = 106;
  private static final int ROW = 2 * (SHARES + 1);

  private final float[] induced = new float[PITCHES * ROW];

  InductionTable(RotorDesign rotor, BladeElement element) {
    double[] inflow = new double[INFLOWS];
    double[] loss = new double[INFLOWS];
    for (int i = 0; i < INFLOWS; i++) {
      double share = (i + 1.0) / INFLOWS;
      inflow[i] = Math.PI / 2 * share * share;
      double spacing = 2 * QuickMath.sin(inflow[i]) / rotor.bladeCount();
      loss[i] =
          prandtl((rotor.radius() - element.radius) / (element.radius * spacing))
              * prandtl(element.span / (rotor.hubRadius() * spacing));
    }
    double solidity =
        rotor.bladeCount()
            * element.chord
            / (2 * Math.PI * element.radius * QuickMath.cos(rotor.cone()));
    for (int row = 0; row < PITCHES; row++) {
      fill(row, element, solidity, inflow, loss);
    }
  }

  /** Prandtl's factor, given the distance from the end over the wake sheets' spacing by pi. */
  static double prandtl(double distance) {
    return 2 / Math.PI * StrictMath.acos(StrictMath.exp(-distance));
  }

  /** Where a pitch lies in the table. */
  static double place(double pitch) {
    return QuickMath.clamp((pitch - LOWEST_PITCH) / PITCH_STEP, 0, PITCHES - 1.000001);
  }

  /** Writes the speeds by which the wake slows the axial flow and quickens the tangential. */
  void lookUp(double pitchPlace, double axial, double tangential, double[] out) {
    if (!(axial > 0 && tangential > 0)) {
      out[0] = 0;
      out[1] = 0;
      return;
    }
    double sum = axial + tangential;
    double place = axial / sum * (SHARES - 1e-9);
    int row = (int) pitchPlace;
    int column = (int) place;
    double across = place - column;
    for (int part = 0; part < 2; part++) {
      int i = row * ROW + 2 * column + part;
      double low = induced[i] + across * (induced[i + 2] - induced[i]);
      double high = induced[i + ROW] + across * (induced[i + ROW + 2] - induced[i + ROW]);
      out[part] = sum * (low + (pitchPlace - row) * (high - low));
    }
  }

  private void fill(
      int row, BladeElement element, double solidity, double[] inflow, double[] loss) {
    double setting = LOWEST_PITCH + row * PITCH_STEP + element.twist;
    double[] last = new double[3];
    int column = 0;
    for (int i = 0; i < INFLOWS && column <= SHARES; i++) {
      double sin = QuickMath.sin(inflow[i]);
      double cos = QuickMath.cos(inflow[i]);
      double loading =
          solidity * element.polar.at(Polar.place(inflow[i] - setting), Polar.LIFT) / 4;
      // The free flow, for a relative speed of 1.
      double axial = sin / remaining(loading * cos / (loss[i] * sin * sin), loss[i]);
      double tangential = cos - loading / loss[i];
      double sum = axial + tangential;
      double[] point = {axial / sum, (axial - sin) / sum, (cos - tangential) / sum};
      // Stall can fold the curve back; its first branch is kept.
      if (!(sum > 0) || (column > 0 && point[0] <= last[0])) {
        continue;
      }
      for (; column <= SHARES && column <= point[0] * SHARES; column++) {
        double share = ((double) column / SHARES - last[0]) / (point[0] - last[0]);
        induced[row * ROW + 2 * column] = (float) (last[1] + share * (point[1] - last[1]));
        induced[row * ROW + 2 * column + 1] = (float) (last[2] + share * (point[2] - last[2]));
      }
      last = point;
    }
    for (; column <= SHARES; column++) {
      induced[row * ROW + 2 * column] = (float) last[1];
      induced[row * ROW + 2 * column + 1] = (float) last[2];
    }
  }

  /** 1 - a, given k = solidity Cn / (4 F sin^2 of the inflow). */
  private static double remaining(double k, double loss) {
    if (k <= 2.0 / 3) {
      return 1 / (1 + k);
    }
    // Buhl's parabola, as an equation in 1 - a.
    double half = 5.0 / 3 - loss;
    return 1 / (half + Math.sqrt(2 * loss * k - loss * (4.0 / 3 - loss)));
  }
}
