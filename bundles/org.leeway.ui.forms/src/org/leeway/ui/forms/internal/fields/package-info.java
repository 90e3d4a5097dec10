/** Model values as texts that can be checked, completed and stored by commands. No SWT. */
@NonNullByDefault
package org.leeway.ui.forms.internal.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
