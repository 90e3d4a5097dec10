/** Which variables matter to a response: Sobol indices, Morris screening and CoV ratios. */
@NonNullByDefault
package org.leeway.sensitivity;

import org.eclipse.jdt.annotation.NonNullByDefault;
