/** Leeway steps for natural frequencies and fatigue reliability. */
@NonNullByDefault
package org.leeway.steps.structure.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
