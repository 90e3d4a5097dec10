/** Leeway site steps. */
@NonNullByDefault
package org.leeway.steps.site.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
