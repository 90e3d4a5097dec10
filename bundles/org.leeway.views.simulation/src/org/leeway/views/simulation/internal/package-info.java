/** The view of simulations. */
@NonNullByDefault
package org.leeway.views.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
