/** Shows a diagram on the screen. */
@NonNullByDefault
package org.leeway.ui.workflow.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
