/** The views of rare-event results and of systems. */
@NonNullByDefault
package org.leeway.views.rare.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
