/**
 * Failure probabilities from few calls of a costly model, through a Kriging surrogate that chooses
 * its own training points. Start at {@link org.leeway.active.ActiveLearning}.
 */
@NonNullByDefault
package org.leeway.active;

import org.eclipse.jdt.annotation.NonNullByDefault;
