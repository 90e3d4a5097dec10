/** Threads, progress and cancellation, as the kernels and the engine share them. */
@NonNullByDefault
package org.leeway.parallel;

import org.eclipse.jdt.annotation.NonNullByDefault;
