/** Fits a chain of conditional laws to a record. */
@NonNullByDefault
package org.leeway.site.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
