/** Vine copulas, in terms of normal scores so that both tails keep their digits. */
@NonNullByDefault
package org.leeway.site.internal.vine;

import org.eclipse.jdt.annotation.NonNullByDefault;
