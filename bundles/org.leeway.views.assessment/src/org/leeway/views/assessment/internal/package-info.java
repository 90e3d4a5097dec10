/** Views of failure probabilities, verdicts and load cases. */
@NonNullByDefault
package org.leeway.views.assessment.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
