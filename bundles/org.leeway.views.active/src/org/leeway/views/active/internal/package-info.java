/** The views of active learning. */
@NonNullByDefault
package org.leeway.views.active.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
