/** The steps for small failure probabilities and for systems of limit states. */
@NonNullByDefault
package org.leeway.steps.rare.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
