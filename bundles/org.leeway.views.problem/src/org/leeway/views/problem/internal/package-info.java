/** Views of the variables and the limit state. */
@NonNullByDefault
package org.leeway.views.problem.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
