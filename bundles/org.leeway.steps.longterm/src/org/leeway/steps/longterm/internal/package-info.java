/** Long-term steps. */
@NonNullByDefault
package org.leeway.steps.longterm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
