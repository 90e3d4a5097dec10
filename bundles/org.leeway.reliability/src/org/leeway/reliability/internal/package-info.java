/** What the solver kernels share. It is no API. */
@NonNullByDefault
package org.leeway.reliability.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
