/** The Result view and the comparison of runs. */
@NonNullByDefault
package org.leeway.ui.results.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
