/** The step that runs a simulator for several seeds. */
@NonNullByDefault
package org.leeway.steps.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
