/** Samplers of standard laws that give the same bits on every machine. */
@NonNullByDefault
package org.leeway.probability.internal.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
