/** What the reliability steps pass to each other, for ours and for those of plug-ins. */
@NonNullByDefault
package org.leeway.ports;

import org.eclipse.jdt.annotation.NonNullByDefault;
