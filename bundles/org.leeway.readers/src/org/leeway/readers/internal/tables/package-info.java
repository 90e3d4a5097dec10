/** Tables as people save them: CSV, TSV and workbooks. */
@NonNullByDefault
package org.leeway.readers.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
