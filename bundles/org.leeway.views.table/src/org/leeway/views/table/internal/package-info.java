/** Views of any table of numbers. */
@NonNullByDefault
package org.leeway.views.table.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
