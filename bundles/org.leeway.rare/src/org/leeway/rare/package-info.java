/**
 * Sampling methods for small failure probabilities, systems of limit states, and the automatic
 * choice among them.
 */
@NonNullByDefault
package org.leeway.rare;

import org.eclipse.jdt.annotation.NonNullByDefault;
