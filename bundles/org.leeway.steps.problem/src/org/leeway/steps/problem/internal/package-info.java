/** The steps that state a problem: its variables and its limit state. */
@NonNullByDefault
package org.leeway.steps.problem.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
