/** The names that formulas use, and renaming that keeps the formulas right. */
@NonNullByDefault
package org.leeway.edit.names;

import org.eclipse.jdt.annotation.NonNullByDefault;
