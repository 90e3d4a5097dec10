/** Forms that are made from the descriptions of steps. */
@NonNullByDefault
package org.leeway.ui.forms.internal.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
