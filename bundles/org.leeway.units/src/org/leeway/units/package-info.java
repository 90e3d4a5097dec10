/** Units as engineers type them, their dimensions, and conversion to and from SI. */
@NonNullByDefault
package org.leeway.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
