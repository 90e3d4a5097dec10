package org.leeway.structure.internal;

/**
 * The water around a pile.
 *
 * @param addedMassCoefficient Morison's inertia coefficient less 1
 */
public record Water(double depth, double density, double addedMassCoefficient) {
  /** No water, as around a tower that stands above it. */
  public static final Water NONE = new Water(0, 0, 0);

  double addedMassPerLength(double z, double diameter) {
    return z < 0 && z > -depth
        ? addedMassCoefficient * density * Math.PI / 4 * diameter * diameter
        : 0;
  }
}
