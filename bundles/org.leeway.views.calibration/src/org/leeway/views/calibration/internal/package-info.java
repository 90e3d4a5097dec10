/** Leeway calibration views. */
@NonNullByDefault
package org.leeway.views.calibration.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
