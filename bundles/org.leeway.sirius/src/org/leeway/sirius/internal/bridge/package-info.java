/** Every call into Sirius. They go by reflection, since the build cannot have Sirius. */
@NonNullByDefault
package org.leeway.sirius.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
