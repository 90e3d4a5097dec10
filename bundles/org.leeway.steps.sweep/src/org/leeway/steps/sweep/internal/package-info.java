/** The step that repeats a part of a workflow over a parameter. */
@NonNullByDefault
package org.leeway.steps.sweep.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
