/** The rules behind the edit operations. */
@NonNullByDefault
package org.leeway.edit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
