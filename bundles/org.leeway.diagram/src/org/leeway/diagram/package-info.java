/** The picture of a workflow, for reports. */
@NonNullByDefault
package org.leeway.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
