/**
 * Chooses distributions: {@link org.leeway.fitting.FitFamily} fits one to a sample, {@link
 * org.leeway.fitting.KernelDensity} smooths one, and {@link org.leeway.fitting.MaximumEntropy}
 * needs none. {@link org.leeway.fitting.Propagation} finds that of a formula. Values are in SI.
 */
@NonNullByDefault
package org.leeway.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
