/** Rainflow counting, damage-equivalent loads and S-N curves. */
@NonNullByDefault
package org.leeway.fatigue;

import org.eclipse.jdt.annotation.NonNullByDefault;
