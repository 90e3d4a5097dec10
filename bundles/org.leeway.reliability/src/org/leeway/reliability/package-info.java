/**
 * Failure probabilities by FORM, SORM and sampling, and their conversion, combination and
 * comparison with targets. Failure is g &le; 0.
 */
@NonNullByDefault
package org.leeway.reliability;

import org.eclipse.jdt.annotation.NonNullByDefault;
