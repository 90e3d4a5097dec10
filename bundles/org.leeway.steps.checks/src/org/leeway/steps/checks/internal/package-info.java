/** Resistances and margins for limit states to call. */
@NonNullByDefault
package org.leeway.steps.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
