/** Starting the product, and its window. */
@NonNullByDefault
package org.leeway.ui.internal.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
