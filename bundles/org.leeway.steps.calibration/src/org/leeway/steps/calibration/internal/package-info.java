/** Leeway calibration steps. */
@NonNullByDefault
package org.leeway.steps.calibration.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
