/** The view of parameter sweeps. */
@NonNullByDefault
package org.leeway.views.sweep.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
