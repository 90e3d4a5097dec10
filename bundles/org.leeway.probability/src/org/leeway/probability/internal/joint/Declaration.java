package org.leeway.probability.internal.joint;

import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.DistributionSpec;
import org.leeway.units.Unit;

/**
 * A variable as the user declared it.
 *
 * @param unit the display unit, or {@link Unit#ONE} if none was given
 * @param fractile where to read the characteristic value
 * @param ownFamily the family of a law that no text defines, in place of the one that spec names
 */
public record Declaration(
    String name,
    DistributionSpec spec,
    Unit unit,
    OptionalDouble fractile,
    Optional<DistributionFamily> ownFamily) {
  /** A variable of an installed family. */
  public Declaration(String name, DistributionSpec spec, Unit unit, OptionalDouble fractile) {
    this(name, spec, unit, fractile, Optional.empty());
  }
}
