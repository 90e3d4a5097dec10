/** OpenFAST simulator. */
@NonNullByDefault
package org.leeway.steps.openfast.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
