/** The comparison of two runs. */
@NonNullByDefault
package org.leeway.ui.results.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
