/** The chapters of the report, and their HTML. */
@NonNullByDefault
package org.leeway.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
