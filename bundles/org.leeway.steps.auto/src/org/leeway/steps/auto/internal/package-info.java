/** The step that chooses a method. */
@NonNullByDefault
package org.leeway.steps.auto.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
