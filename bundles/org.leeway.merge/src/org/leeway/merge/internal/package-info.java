/** The trees that are compared and merged. */
@NonNullByDefault
package org.leeway.merge.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
