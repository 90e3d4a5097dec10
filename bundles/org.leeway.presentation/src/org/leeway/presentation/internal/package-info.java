/** Finds the installed views and shows results that have none. */
@NonNullByDefault
package org.leeway.presentation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
