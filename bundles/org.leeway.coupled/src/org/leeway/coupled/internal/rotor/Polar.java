package org.leeway.coupled.internal.rotor;

import java.util.function.DoubleUnaryOperator;

/**
 * An airfoil's coefficients at even steps of the angle of attack, with what Oye's dynamic stall
 * needs: the lift is f times that of attached flow plus (1 - f) times that of separated flow.
 * Immutable.
 */
final class Polar {
  static final int LIFT = 0;
  static final int DRAG = 1;

  /** The attached share f of the chord in steady flow. */
  static final int ATTACHED = 2;

  /** The lift of attached flow less that of separated flow. */
  static final int RECOVERABLE = 3;

  private static final int COLUMNS = 4;
  private static final int ANGLES = 720;
  private static final double STEP = 2 * Math.PI / ANGLES;

  /** No flow stays attached this far from zero lift; the lag fades over the last quarter of it. */
  private static final double DEEP_STALL = Math.toRadians(60);

  private final double[] table = new double[COLUMNS * (ANGLES + 2)];

  Polar(DoubleUnaryOperator lift, DoubleUnaryOperator drag) {
    for (int i = 0; i < ANGLES + 2; i++) {
      table[COLUMNS * i + LIFT] = lift.applyAsDouble(i * STEP - Math.PI);
      table[COLUMNS * i + DRAG] = drag.applyAsDouble(i * STEP - Math.PI);
    }
    // A section whose lift does not rise through zero, as a cylinder's, does not stall.
    int reach = (int) Math.round(Math.toRadians(10) / STEP);
    for (int i = ANGLES / 2 + reach; i > ANGLES / 2 - reach; i--) {
      double above = table[COLUMNS * i];
      double below = table[COLUMNS * (i - 1)];
      if (above > 0 && below <= 0) {
        separate(i - above / (above - below));
        break;
      }
    }
  }

  /** Where an angle of attack, from -3 pi to 3 pi, lies in the table. */
  static double place(double angle) {
    double place = (angle + Math.PI) * (1 / STEP);
    return place < 0 ? place + ANGLES : place >= ANGLES ? place - ANGLES : place;
  }

  double at(double place, int column) {
    int row = (int) place;
    int i = COLUMNS * row + column;
    return table[i] + (place - row) * (table[i + COLUMNS] - table[i]);
  }

  /** Inverts Kirchhoff's lift, slope ((1 + sqrt f) / 2)^2 angle, given the place of zero lift. */
  private void separate(double zero) {
    double slope = 0;
    for (int i = (int) zero + 4; i < zero + 40; i++) {
      slope = Math.max(slope, table[COLUMNS * i] / (i - zero));
    }
    int reach = (int) (DEEP_STALL / STEP);
    for (int i = (int) zero - reach + 1; i < zero + reach; i++) {
      double lift = table[COLUMNS * i];
      double inviscid = slope * (i - zero);
      double ratio = inviscid == 0 ? 1 : QuickMath.clamp(lift / inviscid, 0.25, 1);
      double root = 2 * Math.sqrt(ratio) - 1;
      double attached = root * root;
      double recoverable = attached > 0.999 ? lift / 2 : (inviscid - lift) / (1 - attached);
      double fade = QuickMath.clamp(4 * (1 - Math.abs(i - zero) / reach), 0, 1);
      table[COLUMNS * i + ATTACHED] = attached;
      table[COLUMNS * i + RECOVERABLE] = fade * recoverable;
    }
  }
}
