/**
 * The law of the largest response in a year, from simulations of single states of a site. Start at
 * {@link org.leeway.longterm.SequentialSampling}.
 */
@NonNullByDefault
package org.leeway.longterm;

import org.eclipse.jdt.annotation.NonNullByDefault;
