/** Dependence between variables: correlation and conditioning. */
@NonNullByDefault
package org.leeway.probability.internal.joint;

import org.eclipse.jdt.annotation.NonNullByDefault;
