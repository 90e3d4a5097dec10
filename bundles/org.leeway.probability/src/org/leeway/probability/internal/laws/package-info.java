/** The built-in laws and their families. */
@NonNullByDefault
package org.leeway.probability.internal.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
