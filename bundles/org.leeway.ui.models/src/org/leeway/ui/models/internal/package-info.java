/** What the pages of the model editors share. */
@NonNullByDefault
package org.leeway.ui.models.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
