/** Schedules, computes and stores the steps of a checked graph. */
@NonNullByDefault
package org.leeway.engine.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
