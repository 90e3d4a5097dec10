/** The chart widget, and the way for a plug-in to show a result in a control of its own. */
@NonNullByDefault
package org.leeway.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
