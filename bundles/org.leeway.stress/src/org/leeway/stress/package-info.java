/** Stresses as a linear map of loads. */
@NonNullByDefault
package org.leeway.stress;

import org.eclipse.jdt.annotation.NonNullByDefault;
