/** The editor of model files. */
@NonNullByDefault
package org.leeway.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
