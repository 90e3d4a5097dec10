/** The steps that choose a variable's distribution, and the one that finds a formula's. */
@NonNullByDefault
package org.leeway.steps.fitting.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
