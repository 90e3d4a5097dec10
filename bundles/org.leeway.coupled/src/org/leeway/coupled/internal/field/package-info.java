/** Realisations of the wind and the sea. */
@NonNullByDefault
package org.leeway.coupled.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
