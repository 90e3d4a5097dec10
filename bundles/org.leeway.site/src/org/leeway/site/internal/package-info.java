/** Laws and numerical tools behind the site models. */
@NonNullByDefault
package org.leeway.site.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
