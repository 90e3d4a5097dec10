/** Loads and saves model files. */
@NonNullByDefault
package org.leeway.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
