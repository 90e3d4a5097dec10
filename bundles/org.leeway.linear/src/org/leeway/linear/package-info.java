/**
 * Dense linear algebra on arrays of rows, in vector instructions where the runtime has them. Every
 * result has the same digits with and without them: sums keep their order, and nothing is fused.
 */
@NonNullByDefault
package org.leeway.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
