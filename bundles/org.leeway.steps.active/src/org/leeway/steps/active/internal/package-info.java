/** The Active learning step. */
@NonNullByDefault
package org.leeway.steps.active.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
