/** The Git menu, the History view, marks on changed files, and the page that settles conflicts. */
@NonNullByDefault
package org.leeway.ui.git.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
