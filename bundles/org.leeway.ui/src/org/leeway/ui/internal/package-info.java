/** What the parts of the workbench share. */
@NonNullByDefault
package org.leeway.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
