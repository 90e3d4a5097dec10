/** Lists of elements as tables, and their way to and from spreadsheets. No SWT. */
@NonNullByDefault
package org.leeway.ui.forms.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
