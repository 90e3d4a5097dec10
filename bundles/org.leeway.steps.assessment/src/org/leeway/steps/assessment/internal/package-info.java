/** The steps that convert, combine and judge failure probabilities. */
@NonNullByDefault
package org.leeway.steps.assessment.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
