/** Finds the best design within bounds and constraints. */
@NonNullByDefault
package org.leeway.optimisation;

import org.eclipse.jdt.annotation.NonNullByDefault;
