/** The controls of forms and tables. */
@NonNullByDefault
package org.leeway.ui.forms.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
