package org.leeway.ui.workflow.internal.input;

import org.leeway.diagram.internal.layout.Place;

/** The unseen grid that keeps what users place by hand in line. */
final class Grid {
  static final int PITCH = 8;

  private Grid() {}

  static int snap(double value) {
    return (int) Math.round(value / PITCH) * PITCH;
  }

  static Place snap(double x, double y) {
    return Place.at(snap(x), snap(y));
  }
}
