package org.leeway.coupled.internal.body;

import org.leeway.coupled.internal.field.PeriodicSeries;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.structure.internal.Water;

/** Morison's equation along a pile, with the drag of the flow relative to it. */
public final class PileLoads implements SeaLoads {
  private static final int STRIPS = 10;

  /** The load at the last step, without that of the added mass on the pile's own acceleration. */
  public final FlowLoad load = new FlowLoad();

  private final Sea.Stretching stretching;
  private final double depth;
  private final double cos;
  private final double sin;

  /** The last has no length, and lies at the still water level. */
  private final Strip[] strips;

  /** The surface, then each strip's velocity and acceleration. */
  private final PeriodicSeries series;

  private final double[] shifted;
  private double surface;

  /** The inertia and drag are per length. */
  private record Strip(
      double elevation,
      double length,
      double inertia,
      double drag,
      double currentX,
      double currentY,
      double[] deflections,
      double[] slopes) {}

  /** The loads of a sea; there are none on a structure that has no water round it. */
  public PileLoads(Structure structure, double dragCoefficient, Sea sea, WaveTrain waves) {
    Water water = structure.tower.support().water();
    stretching = sea.stretching();
    depth = water.depth();
    cos = StrictMath.cos(sea.direction());
    sin = StrictMath.sin(sea.direction());
    shifted = new double[structure.shapes.count()];
    strips = new Strip[depth > 0 ? STRIPS + 1 : 0];
    double[][] points = Quadrature.towards(-depth, 0, STRIPS);
    for (int k = 0; k < strips.length; k++) {
      double z = k < STRIPS ? points[k][0] : 0;
      double diameter = structure.diameter(z);
      double current = sea.current().speedAt(z, depth);
      strips[k] =
          new Strip(
              z,
              k < STRIPS ? points[k][1] : 0,
              water.density() * (1 + water.addedMassCoefficient()) * area(diameter),
              0.5 * water.density() * dragCoefficient * diameter,
              current * StrictMath.cos(sea.current().direction()),
              current * StrictMath.sin(sea.current().direction()),
              structure.shapes.deflections(z),
              structure.shapes.slopes(z));
    }
    series =
        waves.series(
            1 + 2 * strips.length,
            (wave, synthesis) -> {
              wave.addTo(synthesis, 0, 1, 0);
              for (int k = 0; k < strips.length; k++) {
                double speed = wave.horizontal(strips[k].elevation);
                wave.addTo(synthesis, 1 + 2 * k, speed, 0);
                wave.addTo(synthesis, 2 + 2 * k, 0, speed * wave.frequency());
              }
            });
  }

  static double area(double diameter) {
    return Math.PI / 4 * diameter * diameter;
  }

  @Override
  public void addLoads(
      double time, double strength, double[] position, double[] velocity, double[] force) {
    series.seek(time);
    surface = strength * series.value(0);
    load.clear();
    double level = surface > -depth ? surface : -depth;
    double stretch = stretching == Sea.Stretching.WHEELER ? level / depth : 0;
    for (int k = 0; k < strips.length - 1; k++) {
      Strip strip = strips[k];
      double rise = stretch * (depth + strip.elevation);
      addStrip(k, strength, rise, strip.length * (1 + stretch), velocity, force);
    }
    if (stretching == Sea.Stretching.VERTICAL && strips.length > 0) {
      addStrip(STRIPS, strength, level / 2, level, velocity, force);
    }
  }

  @Override
  public double surface() {
    return surface;
  }

  private void addStrip(
      int k, double strength, double rise, double length, double[] velocity, double[] force) {
    Strip strip = strips[k];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = strip.deflections[i] + rise * strip.slopes[i];
    }
    double speed = strength * series.value(1 + 2 * k);
    double push = strength * series.value(2 + 2 * k) * strip.inertia;
    double x = speed * cos + strip.currentX - Shapes.sum(shifted, velocity, 0);
    double y = speed * sin + strip.currentY - Shapes.sum(shifted, velocity, 1);
    double drag = strip.drag * Math.sqrt(x * x + y * y);
    double alongX = length * (push * cos + drag * x);
    double alongY = length * (push * sin + drag * y);
    Shapes.spread(shifted, alongX, alongY, force);
    load.add(alongX, alongY, strip.elevation + rise);
  }
}
