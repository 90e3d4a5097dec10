package org.leeway.coupled.internal.body;

import org.leeway.coupled.internal.field.WindField;

/** The wind's drag on the moving tower. */
public final class TowerDrag {
  private static final int STRIPS = 6;

  /** The load at the last step. */
  public final FlowLoad load = new FlowLoad();

  private final WindField wind;
  private final double[] elevations = new double[STRIPS];
  private final double[] factors = new double[STRIPS];
  private final double[] means = new double[STRIPS];
  private final double[][] deflections = new double[STRIPS][];

  /** The drag in one run's wind. */
  public TowerDrag(Structure structure, WindField wind, double airDensity) {
    this.wind = wind;
    double length = (structure.top - structure.towerBase) / STRIPS;
    for (int k = 0; k < STRIPS; k++) {
      double z = structure.towerBase + (k + 0.5) * length;
      elevations[k] = z;
      factors[k] =
          0.5 * airDensity * structure.tower.dragCoefficient() * structure.diameter(z) * length;
      means[k] = wind.meanAt(z);
      deflections[k] = structure.shapes.deflections(z);
    }
  }

  /** Adds the generalised forces: of the wind as it is now, or of its mean. */
  public void addLoads(boolean fluctuating, double[] velocity, double[] force) {
    load.clear();
    for (int k = 0; k < STRIPS; k++) {
      double x = means[k] - Shapes.sum(deflections[k], velocity, 0);
      double y = -Shapes.sum(deflections[k], velocity, 1);
      if (fluctuating) {
        x += wind.fluctuationAt(0, elevations[k]);
        y += wind.fluctuationAt(1, elevations[k]);
      }
      double scale = factors[k] * Math.sqrt(x * x + y * y);
      Shapes.spread(deflections[k], scale * x, scale * y, force);
      load.add(scale * x, scale * y, elevations[k]);
    }
  }
}
