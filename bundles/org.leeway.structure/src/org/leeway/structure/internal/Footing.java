package org.leeway.structure.internal;

import java.util.List;

/** What holds the lower end of a support structure. */
public sealed interface Footing {
  /** The elevation of the mudline, or of the base of a tower that has no pile. */
  double elevation();

  /** Neither deflection nor rotation. */
  record Clamped(double elevation) implements Footing {}

  /**
   * The stiffness matrix of the embedded pile.
   *
   * @param coupling the force per unit of slope, which is negative for a pile in soil
   */
  record Springs(double elevation, double lateral, double rocking, double coupling)
      implements Footing {
    /** The same springs, each times a factor. */
    public Springs times(double factor) {
      return new Springs(elevation, factor * lateral, factor * rocking, factor * coupling);
    }
  }

  /** Lateral springs along the embedded pile, in layers from the mudline down. */
  record Layers(double elevation, List<Layer> layers) implements Footing {
    /** Copies the list. */
    public Layers {
      layers = List.copyOf(layers);
    }

    double stiffness(double z) {
      double depth = elevation - z;
      for (Layer layer : layers) {
        if (depth >= 0 && depth < layer.thickness) {
          return layer.top + (layer.bottom - layer.top) * depth / layer.thickness;
        }
        depth -= layer.thickness;
      }
      return 0;
    }
  }

  /** A layer whose force per length and unit of deflection varies linearly from top to bottom. */
  record Layer(double thickness, double top, double bottom) {}
}
