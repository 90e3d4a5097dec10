/** Views of sampled failure probabilities. */
@NonNullByDefault
package org.leeway.views.sampling.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
