/** From time series to extremes, stresses and fatigue. */
@NonNullByDefault
package org.leeway.steps.effects.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
