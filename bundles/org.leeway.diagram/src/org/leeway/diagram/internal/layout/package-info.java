/** Where a diagram's steps and notes lie: the layout, its file, and arranging. */
@NonNullByDefault
package org.leeway.diagram.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
