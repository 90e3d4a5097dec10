/** Helpers for the generated model classes: ids, links, quantities, wires and snapshots. */
@NonNullByDefault
package org.leeway.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
