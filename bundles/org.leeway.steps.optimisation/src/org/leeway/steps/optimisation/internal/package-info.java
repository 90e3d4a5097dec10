/** Leeway design optimisation steps. */
@NonNullByDefault
package org.leeway.steps.optimisation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
