/**
 * Support structures: beam finite elements, soil, floating hulls and catenary moorings. All values
 * are SI; z points up from the still water level and x downwind.
 */
@NonNullByDefault
package org.leeway.structure.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
