/** What editor pages, forms and views need from the workbench. Use it on the UI thread only. */
@NonNullByDefault
package org.leeway.ui.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
