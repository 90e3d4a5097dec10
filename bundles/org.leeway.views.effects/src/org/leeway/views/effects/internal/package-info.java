/** Views of runs, extremes, fatigue and time series. */
@NonNullByDefault
package org.leeway.views.effects.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
