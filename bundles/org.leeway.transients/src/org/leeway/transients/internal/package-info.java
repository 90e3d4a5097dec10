/**
 * Gusts, and the loads that transient events cause. Equations are numbered as in HIPERWIND
 * deliverable D4.2 (Cousin et al., 2024). Values are in SI.
 */
@NonNullByDefault
package org.leeway.transients.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
