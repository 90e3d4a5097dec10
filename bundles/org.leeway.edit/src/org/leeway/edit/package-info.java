/** The ways in which a study can be changed, as EMF commands that every editor shares. */
@NonNullByDefault
package org.leeway.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
