/** Draws charts with JFreeChart. */
@NonNullByDefault
package org.leeway.presentation.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
