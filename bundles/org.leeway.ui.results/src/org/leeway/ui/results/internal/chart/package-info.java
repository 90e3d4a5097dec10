/** The painting, gestures and menu of the chart widget. */
@NonNullByDefault
package org.leeway.ui.results.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
