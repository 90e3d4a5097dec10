/** Steps that rank the variables of a formula or a limit state. */
@NonNullByDefault
package org.leeway.steps.sensitivity.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
