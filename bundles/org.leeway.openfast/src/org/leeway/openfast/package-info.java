/** OpenFAST decks. */
@NonNullByDefault
package org.leeway.openfast;

import org.eclipse.jdt.annotation.NonNullByDefault;
