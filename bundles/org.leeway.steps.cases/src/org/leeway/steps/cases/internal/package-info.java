/** Load case steps. */
@NonNullByDefault
package org.leeway.steps.cases.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
