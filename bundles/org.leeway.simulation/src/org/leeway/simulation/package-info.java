/**
 * What a plug-in implements to add a source of loads: start at {@link
 * org.leeway.simulation.Simulator}.
 */
@NonNullByDefault
package org.leeway.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
