/** The page of variables and correlations. */
@NonNullByDefault
package org.leeway.ui.models.internal.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
