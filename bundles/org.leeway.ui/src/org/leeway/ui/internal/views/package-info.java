/** The Studies, Properties and Problems views. */
@NonNullByDefault
package org.leeway.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
