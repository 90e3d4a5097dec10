/** The form of a step's settings, for editors other than Leeway's own. */
@NonNullByDefault
package org.leeway.ui.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
