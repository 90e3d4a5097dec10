/** Compares and merges versions of model and layout files, by element and property. */
@NonNullByDefault
package org.leeway.merge;

import org.eclipse.jdt.annotation.NonNullByDefault;
