/** Probability laws, their joint distribution, and seeded random streams. */
@NonNullByDefault
package org.leeway.probability;

import org.eclipse.jdt.annotation.NonNullByDefault;
