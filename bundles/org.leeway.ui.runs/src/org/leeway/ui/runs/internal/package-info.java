/** Leeway workbench: simulations. */
@NonNullByDefault
package org.leeway.ui.runs.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
