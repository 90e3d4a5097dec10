/** Joins wind, sea, rotor, control and structure, and steps them in time. */
@NonNullByDefault
package org.leeway.coupled.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
