/** What a plug-in implements to add a step: start at {@link org.leeway.step.StepType}. */
@NonNullByDefault
package org.leeway.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
