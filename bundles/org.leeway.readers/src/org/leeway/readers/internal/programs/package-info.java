/** The files that simulators and buoys write. */
@NonNullByDefault
package org.leeway.readers.internal.programs;

import org.eclipse.jdt.annotation.NonNullByDefault;
