/** The files behind an editor: what was read, what was edited, and what changed on disk. */
@NonNullByDefault
package org.leeway.ui.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
