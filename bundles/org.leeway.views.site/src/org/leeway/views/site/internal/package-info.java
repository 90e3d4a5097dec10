/** Leeway site views. */
@NonNullByDefault
package org.leeway.views.site.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
