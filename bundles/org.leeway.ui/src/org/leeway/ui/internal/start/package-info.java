/** The welcome page, the examples and the wizards. */
@NonNullByDefault
package org.leeway.ui.internal.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
