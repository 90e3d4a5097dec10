/** What the hand-written parts of the bundle share. */
@NonNullByDefault
package org.leeway.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
