/**
 * A turbine in wind and waves, simulated in time: start at {@link
 * org.leeway.coupled.internal.model.CoupledModel}. All is in SI units, with x downwind and z up
 * from still water.
 */
@NonNullByDefault
package org.leeway.coupled.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
