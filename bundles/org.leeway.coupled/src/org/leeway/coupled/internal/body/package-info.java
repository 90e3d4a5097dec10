/** The tower and what carries it, with the loads of the water and the moorings. */
@NonNullByDefault
package org.leeway.coupled.internal.body;

import org.eclipse.jdt.annotation.NonNullByDefault;
