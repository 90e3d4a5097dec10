/** Checks and runs studies: start at {@link org.leeway.engine.Plan}. */
@NonNullByDefault
package org.leeway.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
