/** Leeway transient views. */
@NonNullByDefault
package org.leeway.views.transients.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
