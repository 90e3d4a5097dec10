/** Writes the report of a run. */
@NonNullByDefault
package org.leeway.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
