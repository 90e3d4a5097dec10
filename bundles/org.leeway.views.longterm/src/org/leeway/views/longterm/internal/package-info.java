/** Long-term views. */
@NonNullByDefault
package org.leeway.views.longterm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
