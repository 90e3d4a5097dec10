/** Shows sections as SWT controls. */
@NonNullByDefault
package org.leeway.ui.results.internal.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
