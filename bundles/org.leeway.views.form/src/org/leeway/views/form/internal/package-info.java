/** Views of what a design point tells. */
@NonNullByDefault
package org.leeway.views.form.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
