/** The parts of a code calibration: design to the limit, measures of fit, and costs. */
@NonNullByDefault
package org.leeway.calibration.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
