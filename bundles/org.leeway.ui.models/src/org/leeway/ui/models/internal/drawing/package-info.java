/** The drawing of a turbine to scale. */
@NonNullByDefault
package org.leeway.ui.models.internal.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
