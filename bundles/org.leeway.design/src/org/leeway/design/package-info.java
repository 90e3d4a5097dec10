/** Designs of experiments: points in the unit cube, and their map to the variables. */
@NonNullByDefault
package org.leeway.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
