/** Views of chosen, fitted and propagated distributions. */
@NonNullByDefault
package org.leeway.views.fitting.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
