/** The geometry and the look of a diagram, drawn alike on the screen and as SVG. */
@NonNullByDefault
package org.leeway.diagram.internal.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
