/** Text files as rows of cells, whatever their encoding and separator. */
@NonNullByDefault
package org.leeway.readers.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
