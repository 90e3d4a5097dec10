package org.leeway.optimisation;

import java.util.Optional;

/** Judges designs. It must be thread-safe, smooth, and give as many margins for every design. */
@FunctionalInterface
public interface DesignModel {
  /** The response to a design, or nothing where it has none. */
  Optional<Response> at(double[] design);
}
