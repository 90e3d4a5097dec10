/** Turns the mouse and the keys into selections and edits. */
@NonNullByDefault
package org.leeway.ui.workflow.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
