/**
 * Rates of level crossings by FORM. Start at {@link org.leeway.outcrossing.internal.Outcrossing}.
 */
@NonNullByDefault
package org.leeway.outcrossing.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
