/** Views of sensitivity analyses and of polynomial chaos. */
@NonNullByDefault
package org.leeway.views.sensitivity.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
