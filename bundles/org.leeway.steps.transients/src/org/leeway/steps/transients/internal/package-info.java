/** Leeway transient steps. */
@NonNullByDefault
package org.leeway.steps.transients.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
