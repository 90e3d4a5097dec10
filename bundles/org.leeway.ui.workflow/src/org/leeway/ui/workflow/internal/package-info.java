/** The workflow page of the editor, and what its parts can do to a study. */
@NonNullByDefault
package org.leeway.ui.workflow.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
