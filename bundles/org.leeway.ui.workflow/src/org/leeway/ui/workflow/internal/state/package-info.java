/** A study as the workflow page sees and changes it. */
@NonNullByDefault
package org.leeway.ui.workflow.internal.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
