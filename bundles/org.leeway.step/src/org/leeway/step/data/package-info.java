/** The JSON-shaped values that results are made of and stored as. */
@NonNullByDefault
package org.leeway.step.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
