/** The step that fits a polynomial chaos expansion to a table. */
@NonNullByDefault
package org.leeway.steps.chaos.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
