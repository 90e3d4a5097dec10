/** What plugin.xml names: the registration of the viewpoint, and Open with Sirius. */
@NonNullByDefault
package org.leeway.sirius.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
