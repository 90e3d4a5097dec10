/** Leeway design optimisation views. */
@NonNullByDefault
package org.leeway.views.optimisation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
