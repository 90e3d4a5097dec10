/** The rotor's aerodynamics, its flexible blades and its controller. */
@NonNullByDefault
package org.leeway.coupled.internal.rotor;

import org.eclipse.jdt.annotation.NonNullByDefault;
