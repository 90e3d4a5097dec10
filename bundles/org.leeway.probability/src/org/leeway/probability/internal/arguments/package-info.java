/** From the arguments that a user types to a law. */
@NonNullByDefault
package org.leeway.probability.internal.arguments;

import org.eclipse.jdt.annotation.NonNullByDefault;
