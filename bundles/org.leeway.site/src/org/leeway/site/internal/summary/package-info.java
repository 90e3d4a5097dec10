/** Summaries of records, fits and runs, for Leeway's own steps. */
@NonNullByDefault
package org.leeway.site.internal.summary;

import org.eclipse.jdt.annotation.NonNullByDefault;
