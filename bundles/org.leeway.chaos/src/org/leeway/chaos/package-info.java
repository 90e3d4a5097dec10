/** Sparse polynomial chaos expansions by least-angle regression. */
@NonNullByDefault
package org.leeway.chaos;

import org.eclipse.jdt.annotation.NonNullByDefault;
