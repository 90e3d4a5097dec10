/** Leeway views for natural frequencies and fatigue reliability. */
@NonNullByDefault
package org.leeway.views.structure.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
