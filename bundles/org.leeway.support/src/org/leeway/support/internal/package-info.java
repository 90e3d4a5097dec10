/** Reads the support structure of a turbine model at a site, for any step that needs it. */
@NonNullByDefault
package org.leeway.support.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
