/** Reads a study into a checked graph of steps. */
@NonNullByDefault
package org.leeway.engine.internal.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
