package org.leeway.probability.internal.joint;

import java.util.OptionalDouble;
import org.leeway.probability.DistributionSpec;
import org.leeway.units.Unit;

/**
 * A variable as the user declared it.
 *
 * @param unit the display unit, or {@link Unit#ONE} if none was given
 * @param fractile where to read the characteristic value
 */
public record Declaration(String name, DistributionSpec spec, Unit unit, OptionalDouble fractile) {}
