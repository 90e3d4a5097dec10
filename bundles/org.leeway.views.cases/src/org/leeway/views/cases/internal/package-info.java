/** Load case views. */
@NonNullByDefault
package org.leeway.views.cases.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
