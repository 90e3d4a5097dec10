/**
 * Kriging (Gaussian process regression): fitting, prediction, and measures of a surrogate's error.
 * Points come in blocks, {@code x[input][point]}.
 */
@NonNullByDefault
package org.leeway.kriging;

import org.eclipse.jdt.annotation.NonNullByDefault;
