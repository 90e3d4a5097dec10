/** Rates of level crossings by FORM. Start at {@link org.leeway.outcrossing.Outcrossing}. */
@NonNullByDefault
package org.leeway.outcrossing;

import org.eclipse.jdt.annotation.NonNullByDefault;
