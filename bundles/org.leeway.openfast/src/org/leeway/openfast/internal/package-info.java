/** OpenFAST decks. */
@NonNullByDefault
package org.leeway.openfast.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
