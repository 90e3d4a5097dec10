/**
 * Formulas that users type: parsed, checked for dimensions, compiled, and evaluated in blocks with
 * exact gradients. A formula can compute and do nothing else.
 */
@NonNullByDefault
package org.leeway.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
