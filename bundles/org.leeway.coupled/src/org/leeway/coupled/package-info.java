/**
 * A turbine in wind and waves, simulated in time: start at {@link org.leeway.coupled.CoupledModel}.
 * All is in SI units, with x downwind and z up from still water.
 */
@NonNullByDefault
package org.leeway.coupled;

import org.eclipse.jdt.annotation.NonNullByDefault;
